package io.regmend.repair.edit.span;

import io.regmend.match.Match;
import io.regmend.repair.Setting;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.function.Consumer;

/**
 * Adds a condition on what stands beside the match. It can require a word boundary or the end of a line, or forbid the
 * neighbour that a wrong match has.
 */
public final class Edges implements SpanEdit {
    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        Stretch core = miss.parts().core();
        if (core.isEmpty()) {
            return;
        }
        bothOrOne(core, "word", "\\b", "\\b", offer);
        bothOrOne(core, "digit", "(?<!\\d)", "(?!\\d)", offer);
        bothOrOne(core, "space", "(?<!\\S)", "(?!\\S)", offer);
        Setting setting = miss.parts().setting();
        boolean lines = miss.text().strip().contains("\n");
        bothOrOne(
                core,
                "line",
                "^",
                "$",
                edit -> offer.accept(lines ? edit.under(setting.withFlag(Flag.MULTILINE, true)) : edit));
        miss.group()
                .ifPresent(group -> offer.accept(Proposal.of(
                        "edge.word.group",
                        TextEdit.insert(miss.parts().placeOf(group).span().start(), "\\b"),
                        miss.titleOf(group))));
        miss.match().map(Match::span).ifPresent(span -> neighbours(miss, core, span, offer));
    }

    private static void bothOrOne(Stretch core, String kind, String before, String after, Consumer<Proposal> offer) {
        String source = core.parts().source();
        boolean needsStart = !source.substring(0, core.span().start()).endsWith(before);
        boolean needsEnd = !source.startsWith(after, core.span().end());
        if (needsStart && needsEnd) {
            offer.accept(Proposal.of("edge." + kind, core.surround(before, after)));
        }
        if (needsStart) {
            offer.accept(Proposal.of("edge." + kind + ".start", core.surround(before, "")));
        }
        if (needsEnd) {
            offer.accept(Proposal.of("edge." + kind + ".end", core.surround("", after)));
        }
    }

    /** Forbids a wrong match's neighbour. A sign alone may just shorten the match, so {@code \w} is forbidden too. */
    private static void neighbours(Miss miss, Stretch core, Span wrong, Consumer<Proposal> offer) {
        String before = miss.at(wrong.start() - 1);
        String after = miss.at(wrong.end());
        if (isSign(before)) {
            offer.accept(Proposal.of(
                    "edge.notAfter",
                    core.surround("(?<!" + miss.parts().notation().literal(before) + ")", ""),
                    before));
            offer.accept(Proposal.of(
                    "edge.notAfter.word", core.surround("(?<![\\w" + miss.members(before) + "])", ""), before));
        }
        if (after.equals(".") && miss.at(wrong.end() + 1).chars().anyMatch(Character::isLetter)) {
            // A full stop may follow a good match too, so forbid it only before a word.
            offer.accept(Proposal.of("edge.notBefore.more", core.surround("", "(?!\\.\\w)"), after));
        }
        if (isSign(after)) {
            offer.accept(Proposal.of(
                    "edge.notBefore",
                    core.surround("", "(?!" + miss.parts().notation().literal(after) + ")"),
                    after));
            offer.accept(Proposal.of(
                    "edge.notBefore.word", core.surround("", "(?![\\w" + miss.members(after) + "])"), after));
        }
        if (before.equals(".") || after.equals(".")) {
            offer.accept(Proposal.of("edge.number", core.surround("(?<![\\d.])", "(?!\\.?\\d)")));
        }
        if (before.equals("-") || after.equals("-")) {
            offer.accept(Proposal.of("edge.hyphen", core.surround("(?<![\\w-])", "(?![\\w-])")));
        }
    }

    private static boolean isSign(String symbol) {
        return !symbol.isBlank() && TextToken.separates(symbol.codePointAt(0));
    }
}
