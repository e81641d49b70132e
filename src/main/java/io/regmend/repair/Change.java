package io.regmend.repair;

import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.function.Supplier;

/** Text edits that belong together, with their cost and their words. The words are made only for a fix that is shown. */
record Change(List<TextEdit> edits, double cost, Supplier<Sentence> description, Supplier<Sentence> brief) {
    /** For a description that is brief enough to stand in a summary. */
    Change(List<TextEdit> edits, double cost, Supplier<Sentence> description) {
        this(edits, cost, description, description);
    }

    Change(TextEdit edit, double cost, Supplier<Sentence> description) {
        this(List.of(edit), cost, description);
    }
}
