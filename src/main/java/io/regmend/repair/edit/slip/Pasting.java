package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.misread.PastingSlips;
import io.regmend.repair.pasted.Swallowed;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Visible;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Undoes damage from copying a pattern: doubled backslashes, swallowed backslashes, or stray spaces. */
public final class Pasting implements Respelling {

    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        String pattern = symptoms.pattern();
        if (!symptoms.isFromAProgram()) {
            return;
        }
        offerIfAny(PastingSlips.doubledBackslashes(pattern), "paste.backslashes", offer);
        offerIfAny(spacesInCounts(pattern), "paste.count", offer);
        offerIfAny(
                IntStream.range(0, pattern.length())
                        .filter(at ->
                                Visible.isInvisible(pattern.charAt(at)) && !Character.isSurrogate(pattern.charAt(at)))
                        .filter(at -> pattern.charAt(at) > '~'
                                || pattern.substring(0, at).isBlank()
                                || pattern.substring(at).isBlank())
                        .mapToObj(at -> TextEdit.delete(new Span(at, at + 1)))
                        .toList(),
                "paste.invisible",
                offer);
        restoreSwallowed(pattern, offer);
    }

    /**
     * Restores the escapes that a string literal has swallowed. In {@code "\bcat\b"}, each {@code \b} is a backspace.
     */
    private static void restoreSwallowed(String pattern, Consumer<Proposal> offer) {
        List<TextEdit> edits = Swallowed.in(pattern);
        if (!edits.isEmpty()) {
            TextEdit first = edits.get(0);
            offer.accept(Proposal.of(
                    "paste.swallowed", edits, first.replacement(), first.span().of(pattern)));
        }
    }

    private static List<TextEdit> spacesInCounts(String pattern) {
        return IntStream.range(0, pattern.length())
                .filter(open -> pattern.charAt(open) == '{')
                .boxed()
                .flatMap(open -> PastingSlips.countAt(pattern, open).stream())
                .flatMapToInt(count ->
                        IntStream.range(count.span().start(), count.span().end()))
                .filter(at -> pattern.charAt(at) == ' ')
                .mapToObj(at -> TextEdit.delete(new Span(at, at + 1)))
                .toList();
    }

    private static void offerIfAny(List<TextEdit> edits, String kind, Consumer<Proposal> offer) {
        if (!edits.isEmpty()) {
            offer.accept(Proposal.of(kind, edits));
        }
    }
}
