package io.regmend.classroom.hint;

import io.regmend.automata.language.InexactException;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.Languages;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.SyntaxTree;
import java.util.List;
import java.util.Optional;

/**
 * All that is known of a wrong answer.
 *
 * @param text its counterexample
 * @param shouldMatch true if the answer wrongly rejects that text, and false if it wrongly accepts it
 * @param languages empty if the target or the answer has no DFA, or a very large one
 */
record WrongAnswer(
        Exercise exercise,
        Setting setting,
        Matcher matcher,
        String text,
        boolean shouldMatch,
        Optional<Languages> languages) {
    /** If the sizes of the two DFAs multiply to more than this, hints are based on trial texts instead. */
    private static final int LARGEST = 2_500;

    private static final int SMALL_ALPHABET = 6;

    static WrongAnswer of(Exercise exercise, String answer, Judgement.Wrong wrong, Budget budget) {
        Setting setting = Judge.settingFor(exercise, answer);
        Matcher matcher = setting.matcher(answer, budget);
        Optional<Languages> languages;
        try {
            languages = Optional.of(
                            Languages.of(exercise.dfa(setting, budget), matcher.expression(), setting.mode(), budget))
                    .map(both -> both.splitBy(singly(both)))
                    .filter(both -> both.target().size() * both.answer().size() <= LARGEST);
        } catch (InexactException | LimitException noDfa) {
            budget.check();
            languages = Optional.empty();
        }
        return new WrongAnswer(exercise, setting, matcher, wrong.counterexample(), wrong.shouldMatch(), languages);
    }

    /** Gives each symbol of a small alphabet its own class, so that a list of the shortest texts leaves none out. */
    private static List<SymbolSet> singly(Languages both) {
        SymbolSet all = both.target().classes().stream().reduce(SymbolSet.NONE, SymbolSet::union);
        return all.size() <= SMALL_ALPHABET
                ? all.symbols().mapToObj(SymbolSet::of).toList()
                : List.of();
    }

    SyntaxTree tree() {
        return matcher.expression().syntax();
    }

    int[] symbols() {
        return matcher.expression().unit().symbols(text).toArray();
    }

    /** The message key for this case: a text that is wrongly rejected ("missed") or wrongly accepted ("leaked"). */
    String key(String stem) {
        return stem + (shouldMatch ? ".missed" : ".leaked");
    }
}
