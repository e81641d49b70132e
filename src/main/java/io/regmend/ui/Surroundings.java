package io.regmend.ui;

import io.regmend.ui.model.Appearance;
import io.regmend.workspace.Folders;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.Threads;

/** What a window needs from outside. Tests give their own of each. */
public record Surroundings(Appearance appearance, Folders folders, Threads threads, Prompts prompts) {}
