package io.regmend.ui.menus;

import io.regmend.ui.automaton.AutomatonView;
import io.regmend.ui.examples.ExamplesView;
import io.regmend.ui.examples.SuggestView;
import io.regmend.ui.panels.PanelsView;

/** The views that menus act on, and the actions that need a view. */
public record MenuTargets(
        ExamplesView examples,
        SuggestView suggest,
        AutomatonView automaton,
        PanelsView panels,
        Runnable goToText,
        Runnable goToReplacement,
        Runnable toggleAlone) {}
