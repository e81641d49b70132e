package io.regmend.repair;

import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.syntax.StringLiteral;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The pattern was copied with the syntax round it: slashes, quotes, doubled backslashes, or spaces. */
final class Pasting implements TextSlip {
    private static final double COST = Weights.COMMON - 2 * Weights.PER_SYMBOL;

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
        unwrap(draft, offer);
    }

    private static void unwrap(Draft draft, Consumer<Change> offer) {
        String pattern = draft.pattern();
        StringLiteral.in(pattern).ifPresent(literal -> {
            Setting setting = new Setting(
                    literal.flagsIn(draft.setting().dialect()), draft.setting().mode());
            String words = !setting.equals(draft.setting())
                    ? "paste.flags"
                    : pattern.startsWith("/") ? "paste.slashes" : "paste.quotes";
            int start = pattern.indexOf(literal.pattern(), 1);
            List<TextEdit> edits = start < 0
                    ? List.of(new TextEdit(new Span(0, pattern.length()), literal.pattern()))
                    : List.of(
                            TextEdit.delete(new Span(0, start)),
                            TextEdit.delete(new Span(start + literal.pattern().length(), pattern.length())));
            offer.accept(new Change(edits, COST, Phrases.say(words)).under(setting));
        });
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
