package io.regmend.repair;

import io.regmend.repair.pasted.Swallowed;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The pattern was copied out of a program or a page: with doubled backslashes, swallowed ones, or spaces. */
final class Pasting implements TextSlip {
    static final double COST = Weights.COMMON - 2 * Weights.PER_SYMBOL;

    @Override
    public void propose(Draft draft, Consumer<Change> offer) {
        String pattern = draft.pattern();
        if (draft.setting().dialect().flavor() == Flavor.TEXTBOOK) {
            return;
        }
        List<TextEdit> halved = new ArrayList<>();
        for (int at = pattern.indexOf("\\\\"); at >= 0; at = pattern.indexOf("\\\\", at + 2)) {
            halved.add(TextEdit.delete(new Span(at, at + 1)));
        }
        offerIfAny(halved, "paste.backslashes", offer);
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

    /** The pattern is what a program got from a string such as {@code "\bcat\b"}. */
    private static void restoreSwallowed(String pattern, Consumer<Change> offer) {
        List<TextEdit> edits = Swallowed.in(pattern);
        if (!edits.isEmpty()) {
            TextEdit first = edits.get(0);
            offer.accept(new Change(
                    edits,
                    COST,
                    Phrases.say(
                            "paste.swallowed", first.replacement(), first.span().of(pattern))));
        }
    }

    private static List<TextEdit> spacesInCounts(String pattern) {
        List<TextEdit> edits = new ArrayList<>();
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            int end = open + 1;
            while (end < pattern.length() && "0123456789, ".indexOf(pattern.charAt(end)) >= 0) {
                end++;
            }
            IntStream.range(open, pattern.startsWith("}", end) ? end : open)
                    .filter(at -> pattern.charAt(at) == ' ')
                    .forEach(at -> edits.add(TextEdit.delete(new Span(at, at + 1))));
        }
        return edits;
    }

    private static void offerIfAny(List<TextEdit> edits, String words, Consumer<Change> offer) {
        if (!edits.isEmpty()) {
            offer.accept(new Change(edits, COST, Phrases.say(words)));
        }
    }
}
