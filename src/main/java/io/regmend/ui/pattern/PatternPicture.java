package io.regmend.ui.pattern;

import io.regmend.syntax.Span;
import io.regmend.syntax.Token;
import java.util.List;
import java.util.Optional;

/**
 * A pattern as it is to be drawn.
 *
 * @param labels where each label is; label 1 comes first
 */
public record PatternPicture(String text, List<Token> tokens, List<Span> labels, List<Mark> marks) {
    static PatternPicture plain(String text) {
        return new PatternPicture(text, List.of(), List.of(), List.of());
    }

    Optional<Span> first(Mark.Kind kind) {
        return marks.stream()
                .filter(mark -> mark.kind() == kind)
                .map(Mark::span)
                .findFirst();
    }
}
