package io.regmend.classroom.hint;

import io.regmend.automata.CompleteDfa;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.TrialTexts;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The texts that show how a wrong answer differs from the target: the exercise's examples, and the shortest texts that
 * each of the two accepts or that only one does. Each text maps to whether it should match. Shorter texts come first.
 */
public final class TellingTexts {
    /** How many texts of each kind are taken. */
    private static final int EACH = 8;

    private TellingTexts() {}

    /**
     * The telling texts, and then the shortest that the target rejects, so that no fix may simply accept everything. If
     * they are too much work to find, the result has only the counterexample.
     */
    public static Map<String, Boolean> of(Exercise exercise, String answer, Judgement.Wrong judgement, Budget budget) {
        try {
            WrongAnswer wrong = WrongAnswer.of(exercise, answer, judgement, budget);
            Map<String, Boolean> texts = of(wrong, budget);
            wrong.languages()
                    .ifPresent(both -> CompleteDfa.of(both.target().classes(), (state, symbol) -> 0, any -> true)
                            .minus(both.target())
                            .shortest(EACH)
                            .forEach(text -> texts.putIfAbsent(text, false)));
            return texts;
        } catch (LimitException slow) {
            budget.untimed().check();
            return Map.of(judgement.counterexample(), judgement.shouldMatch());
        }
    }

    static Map<String, Boolean> of(WrongAnswer wrong, Budget budget) {
        Predicate<String> shouldMatch = wrong.exercise().test(wrong.setting(), budget);
        Stream<String> telling = wrong.languages()
                .map(both -> Stream.of(both.target(), both.answer(), both.misjudged(true), both.misjudged(false))
                        .flatMap(dfa -> dfa.shortest(EACH).stream()))
                .orElseGet(() -> TrialTexts.misjudged(
                                wrong.exercise(), wrong.tree().source(), wrong.setting(), budget)
                        .limit(2L * EACH)
                        .map(Judgement.Wrong::counterexample));
        Map<String, Boolean> texts = new LinkedHashMap<>();
        Stream.of(
                        telling,
                        wrong.exercise().accept().stream().limit(EACH),
                        wrong.exercise().reject().stream().limit(EACH))
                .flatMap(some -> some)
                .sorted(Comparator.comparingInt(String::length))
                .forEach(text -> texts.put(text, shouldMatch.test(text)));
        return texts;
    }
}
