package io.regmend.ui;

import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Folders;

/** What a window needs from outside. Tests give their own of each. */
public record Surroundings(Appearance appearance, Folders folders, Threads threads, Prompts prompts) {}
