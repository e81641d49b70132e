package io.regmend.ui.translate;

import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What the strip says.
 *
 * @param details the lines of small print. Each has its place in the pattern, while that pattern is in the editor.
 */
public record Offer(Sentence headline, List<Action> actions, List<Detail> details) {
    /** A button, and the document that it leads to. */
    public record Action(String title, UnaryOperator<Document> change) {}

    /** A line of small print. */
    public record Detail(Sentence sentence, Optional<Span> place) {}
}
