package io.regmend.ui.tables;

import java.util.List;

/**
 * One thing about a table that the user can change.
 *
 * @param shown what is in force, in a few words
 * @param asked whether nothing is read until the user has chosen here
 */
public record Chooser(String shown, boolean asked, List<Option> options) {
    /** Stands for a choice that does not apply to this file. */
    static final Chooser ABSENT = new Chooser("", false, List.of());

    public record Option(String name, boolean chosen, Runnable choose) {}
}
