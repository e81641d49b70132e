package io.regmend.repair;

import io.regmend.derive.Match;
import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The pattern is right, but a flag or the mode is not. */
final class ChangeSetting implements Edit {
    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Setting setting = blame.setting();
        Dialect dialect = setting.dialect();
        for (Flag flag : dialect.flavor().flags()) {
            boolean on = !dialect.flags().contains(flag);
            // Line breaks are easily forgotten, and a flag is the usual way to allow for them.
            double cost = flag == Flag.DOT_ALL || flag == Flag.MULTILINE
                    ? Weights.COMMON - Weights.PER_SYMBOL
                    : Weights.TYPO + Weights.PER_SYMBOL / 2;
            Supplier<Sentence> words = Phrases.say(
                    on ? "flag.on" : "flag.off",
                    String.valueOf(flag.letter()),
                    Phrases.lowered(Sentence.plain(flag.description())));
            offer.accept(new Change(List.of(), cost, words).under(setting.withFlag(flag, on)));
        }
        if (!blame.exercise()
                && dialect.flavor() != Flavor.TEXTBOOK
                && !isFoundEverywhere(blame)
                && !isChanceFind(blame)) {
            boolean search = setting.mode() == Mode.WHOLE_TEXT;
            // A search lets in so much that one stray symbol at an edge is no reason for it.
            double cost = search ? Weights.ADDITION + 2 * Weights.REACH : Weights.TYPO;
            offer.accept(new Change(List.of(), cost, Phrases.say(search ? "mode.search" : "mode.whole"))
                    .under(new Setting(dialect, search ? Mode.SEARCH : Mode.WHOLE_TEXT)));
        }
    }

    @Override
    public boolean hasOnePlacePerSlip() {
        return false;
    }

    private static boolean isFoundEverywhere(Blame blame) {
        return searcher(blame).matches("");
    }

    /** That {@code colou?r} is found inside the one word {@code colours} is no sign that a search was meant. */
    private static boolean isChanceFind(Blame blame) {
        if (blame.setting().mode() == Mode.SEARCH || blame.missed().size() != 1) {
            return false;
        }
        String text = blame.missed().get(0);
        return searcher(blame).findAll(text, 1).stream()
                .map(Match::span)
                .anyMatch(span -> isInWord(text, span.start()) || isInWord(text, span.end()));
    }

    private static boolean isInWord(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && Character.isLetter(text.codePointBefore(offset))
                && Character.isLetter(text.codePointAt(offset));
    }

    private static Matcher searcher(Blame blame) {
        return new Matcher(Expression.of(blame.outline().tree()), Mode.SEARCH, Budget.unlimited());
    }
}
