package io.regmend.ui.wiring;

import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Folders;

/**
 * What a window needs from outside. Tests pass their own version of each.
 *
 * @param unhurried for the work that can wait until the window has shown its first fixes
 */
public record Surroundings(
        Appearance appearance, Folders folders, Threads threads, Threads unhurried, Prompts prompts) {
    public Surroundings(Appearance appearance, Folders folders, Threads threads, Prompts prompts) {
        this(appearance, folders, threads, threads, prompts);
    }
}
