package io.regmend.repair.edit.span;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Stops a run sooner: at a delimiter, at the end of the line, or before final punctuation. {@code ".*"} becomes
 * {@code "[^"]*"}.
 */
public final class StopSooner implements SpanEdit {
    private static final String PUNCTUATION = ".,;:!?)";
    private static final String PAIRS = "()[]{}<>";

    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        miss.loops().forEach(loop -> {
            if (loop.body() instanceof Node.SymbolClass run) {
                delimiters(miss, loop)
                        .filter(sign -> run.symbols().contains(sign.codePointAt(0)))
                        .forEach(sign -> stopAt(miss, loop, run, sign, offer));
                punctuation(miss, loop, offer);
                skipRest(miss, loop, run, offer);
                if (run.form() == Node.SymbolClass.Form.ANY && !run.symbols().contains('\n')) {
                    offer.accept(Proposal.of("stop.crossLines", new TextEdit(run.span(), "[\\s\\S]")));
                }
            }
        });
        // A single \s between two words can cross a line break too.
        miss.nodes(Node.SymbolClass.class)
                .filter(one -> one.symbols().contains('\n')
                        && miss.has()
                                .filter(has -> has.of(miss.text()).contains("\n"))
                                .isPresent())
                .forEach(one -> NarrowerClass.without(miss, one, "\n")
                        .ifPresent(narrower -> offer.accept(Proposal.of(
                                        "stop.atLineEnd",
                                        new TextEdit(one.span(), narrower),
                                        "",
                                        miss.parts().outline().text(one))
                                .with("stop.at.onPurpose", one.symbols().equals(SymbolSet.ALL)))));
    }

    /** The signs to stop at: those beside the wanted text, the one that the pattern needs next, and a line break. */
    private static Stream<String> delimiters(Miss miss, Node.Repeat loop) {
        Span span = miss.claim().span();
        String next = miss.literalAfter(loop);
        return Stream.of(
                        miss.at(span.end()),
                        miss.at(span.start() - 1),
                        next.isEmpty() ? "" : Character.toString(next.codePointAt(0)),
                        opener(next),
                        "\n")
                .filter(sign -> !sign.isEmpty() && TextToken.separates(sign.codePointAt(0)))
                .distinct();
    }

    private static String opener(String closing) {
        int index = closing.isEmpty() ? -1 : PAIRS.indexOf(closing.charAt(0));
        return index % 2 == 1 ? PAIRS.substring(index - 1, index) : "";
    }

    private static void stopAt(
            Miss miss, Node.Repeat loop, Node.SymbolClass run, String sign, Consumer<Proposal> offer) {
        String next = miss.literalAfter(loop);
        boolean lines = sign.equals("\n") || sign.equals("\r");
        NarrowerClass.without(miss, run, lines ? (miss.text().contains("\r") ? "\r\n" : "\n") : sign)
                .ifPresent(narrower -> offer.accept(Proposal.of(
                                lines ? "stop.atLineEnd" : "stop.at",
                                new TextEdit(run.span(), narrower),
                                Phrases.symbol(sign.codePointAt(0)),
                                miss.parts().outline().text(loop))
                        // The first sign of a longer delimiter, such as the < of </td>, may occur in the content too.
                        .with(
                                "stop.at.longDelimiter",
                                next.startsWith(sign) && next.strip().length() > 1)
                        .with("stop.at.notNext", !lines && !next.isEmpty() && !next.startsWith(sign))
                        .with("stop.at.onPurpose", lines && run.symbols().equals(SymbolSet.ALL))
                        .with("stop.at.space", sign.isBlank() && !lines && run.form() == Node.SymbolClass.Form.ANY)
                        .with("stop.at.punctuation", next.isEmpty() && ".:!?".contains(sign))));
    }

    /**
     * Stops a run at its closing sign, and skips what follows up to the next sign, such as a tag's other attributes.
     */
    private static void skipRest(Miss miss, Node.Repeat loop, Node.SymbolClass run, Consumer<Proposal> offer) {
        String next = miss.literalAfter(loop);
        if (next.length() < 2
                || !miss.excessAfter().startsWith(next.substring(0, 1))
                || !TextToken.separates(next.charAt(1))) {
            return;
        }
        String closing = next.substring(0, 1);
        String last = next.substring(1, 2);
        int after = miss.nodes(Node.Literal.class)
                .filter(sign -> sign.span().start() >= loop.span().end())
                .findFirst()
                .orElseThrow()
                .span()
                .end();
        NarrowerClass.without(miss, run, closing)
                .ifPresent(narrower -> offer.accept(Proposal.of(
                        "stop.at.skipRest",
                        List.of(
                                new TextEdit(run.span(), narrower),
                                TextEdit.insert(after, "[^" + miss.members(last) + "]*")),
                        closing,
                        last)));
    }

    private static void punctuation(Miss miss, Node.Repeat loop, Consumer<Proposal> offer) {
        String excess = miss.excessAfter();
        if (!excess.isEmpty() && excess.chars().allMatch(sign -> (PUNCTUATION + "]}>\"'").indexOf(sign) >= 0)) {
            Node.SymbolClass run = (Node.SymbolClass) loop.body();
            String signs = (PUNCTUATION + excess)
                    .codePoints()
                    .filter(run.symbols()::contains)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            if (!signs.isEmpty()) {
                offer.accept(Proposal.of(
                        "stop.punctuation",
                        TextEdit.insert(loop.span().end(), "(?<![" + miss.members(signs) + "])"),
                        miss.parts().outline().text(loop)));
            }
        }
    }
}
