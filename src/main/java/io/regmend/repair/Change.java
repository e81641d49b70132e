package io.regmend.repair;

import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Text edits that belong together, with their cost and their words. The words are made only for a fix that is shown.
 *
 * @param setting the flags and the mode afterwards, if it changes them
 * @param free whether it edits the pattern as plain text, and may add or drop capturing groups
 * @param kind the name of the {@link Edit} that proposed it, if one did
 */
record Change(
        List<TextEdit> edits,
        double cost,
        Supplier<Sentence> description,
        Supplier<Sentence> brief,
        Optional<Setting> setting,
        boolean free,
        String kind) {
    Change(List<TextEdit> edits, double cost, Supplier<Sentence> description, Supplier<Sentence> brief) {
        this(edits, cost, description, brief, Optional.empty(), false, "");
    }

    /** For a description that is brief enough to stand in a summary. */
    Change(List<TextEdit> edits, double cost, Supplier<Sentence> description) {
        this(edits, cost, description, description);
    }

    Change(TextEdit edit, double cost, Supplier<Sentence> description) {
        this(List.of(edit), cost, description);
    }

    Change under(Setting other) {
        return new Change(edits, cost, description, brief, Optional.of(other), free, kind);
    }

    Change freely() {
        return new Change(edits, cost, description, brief, setting, true, kind);
    }

    Change from(Edit edit) {
        return new Change(
                edits, cost, description, brief, setting, free, edit.getClass().getSimpleName());
    }
}
