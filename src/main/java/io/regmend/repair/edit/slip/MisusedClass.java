package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.syntax.Ranges;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.Optional;
import java.util.function.Consumer;

/** Square brackets were used for what they cannot do: a range of numbers, {@code [1-31]}, or a choice, {@code [cat|dog]}. */
public final class MisusedClass implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        String pattern = symptoms.pattern();
        if (!symptoms.isFromAProgram()) {
            return;
        }
        int open = pattern.indexOf('[');
        int close = pattern.indexOf(']', open + 1);
        while (open >= 0 && close > open) {
            Span span = new Span(open, close + 1);
            String inner = pattern.substring(open + 1, close);

            Ranges.numbersMeant(inner)
                    .ifPresent(meant -> offer.accept(Proposal.of("misread.numbers", new TextEdit(span, meant), inner)));
            posix(pattern, span)
                    .ifPresent(edit -> offer.accept(
                            Proposal.of("misread.posix", edit, edit.span().of(pattern), edit.replacement())));
            Ranges.choiceMeant(inner).ifPresent(meant -> {
                offer.accept(Proposal.of("misread.choice", new TextEdit(span, meant), inner)
                        .with(
                                "misread.keepsCount",
                                pattern.startsWith("+", span.end()) || pattern.startsWith("{", span.end())));
                // Its author may have added a count to make up for the class taking one symbol only.
                int end = pattern.startsWith("{", span.end())
                        ? pattern.indexOf('}', span.end()) + 1
                        : pattern.startsWith("+", span.end()) ? span.end() + 1 : 0;
                if (end > 0) {
                    offer.accept(
                            Proposal.of("misread.choice", new TextEdit(new Span(span.start(), end), meant), inner));
                }
            });
            open = pattern.indexOf('[', close);
            close = pattern.indexOf(']', open + 1);
        }
    }

    /** {@code [:alpha:]} names a class in grep, and is five symbols here. */
    private static Optional<TextEdit> posix(String pattern, Span brackets) {
        int start = pattern.indexOf("[:", brackets.start());
        if (start < 0 || start + "[::]".length() > brackets.end() || pattern.charAt(brackets.end() - 2) != ':') {
            return Optional.empty();
        }
        return Ranges.posix(pattern.substring(start + 2, brackets.end() - 2))
                .map(members -> new TextEdit(
                        new Span(start, brackets.end()), start == brackets.start() ? "[" + members + "]" : members));
    }
}
