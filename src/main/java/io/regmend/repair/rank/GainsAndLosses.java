package io.regmend.repair.rank;

import io.regmend.automata.language.CaptureChange;
import io.regmend.automata.language.Comparison;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.syntax.PatternException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a fix changes beyond the examples.
 *
 * @param gained a text that only the fix matches
 * @param lost a text that only the old pattern matches
 * @param exact whether an empty {@code gained} or {@code lost} proves that there is no such text
 * @param captured a text that both match, but with something else in a group
 */
public record GainsAndLosses(
        Optional<Witness> gained, Optional<Witness> lost, boolean exact, Optional<CaptureChange> captured) {
    private static final Messages WORDS = Messages.of("repair");
    private static final int QUOTED_SYMBOLS = 24;
    private static final int MOST_COMPARED_STATES = 4_000;

    /** A text that only one pattern matches. {@code at} is where the other pattern fails on it. */
    public record Witness(String text, int at) {
        /** Quotes the text. A long one is cut down to the part round {@code at}. */
        Sentence quoted() {
            return Visible.quotedAt(text, at, QUOTED_SYMBOLS);
        }
    }

    /** Compares each fix until the budget runs out. The map is empty if the old pattern cannot be parsed. */
    public static Map<Fix, GainsAndLosses> of(Problem problem, List<Fix> fixes, Budget budget) {
        Map<Fix, GainsAndLosses> reaches = new HashMap<>();
        try {
            Matcher before = problem.setting().matcher(problem.pattern(), budget);
            Probes probes = new Probes(
                    Optional.of(before), problem.examples(), problem.setting().isFormal(), budget);
            List<Matcher> earlier = new ArrayList<>();
            for (Fix fix : new LinkedHashSet<>(fixes)) {
                Matcher after = fix.setting().matcher(fix.pattern(), budget);
                reaches.put(fix, of(problem, before, after, earlier, probes));
                earlier.add(after);
            }
            return reaches;
        } catch (PatternException | LimitException unknown) {
            return reaches;
        }
    }

    /** Finds only a change in a group, which is quick. With marks none is reported, as they ask for such changes. */
    public static Optional<CaptureChange> captured(Problem problem, Fix fix, Budget budget) {
        try {
            return Optional.of(problem)
                    .filter(any -> problem.claimed().isEmpty())
                    .flatMap(any -> CaptureChange.between(
                            problem.setting().matcher(problem.pattern(), budget),
                            fix.setting().matcher(fix.pattern(), budget),
                            problem.accept()));
        } catch (PatternException | LimitException unknown) {
            return Optional.empty();
        }
    }

    /** For example, "Also accepts colouur · loses nothing". */
    public Sentence sentence() {
        return WORDS.sentence(
                "reach",
                gained.map(text -> WORDS.sentence("reach.gained", text.quoted()))
                        .orElseGet(() -> WORDS.sentence(exact ? "reach.gained.none" : "reach.gained.none.unsure")),
                loss());
    }

    /** A loss is marked as a fault, with a text that is lost. "Loses nothing" is said only when that is proved. */
    public Sentence loss() {
        Sentence texts = lost.map(text -> WORDS.sentence("reach.lost", text.quoted()))
                .orElseGet(() -> WORDS.sentence(exact ? "reach.lost.none" : "reach.lost.none.unsure"));
        return captured.map(change -> WORDS.sentence("reach", texts, change.sentence()))
                .orElse(texts);
    }

    private static GainsAndLosses of(
            Problem problem, Matcher before, Matcher after, List<Matcher> earlier, Probes probes) {
        Optional<Comparison> exact = probes.compare(after, before, MOST_COMPARED_STATES);
        Predicate<String> telling =
                text -> earlier.stream().noneMatch(other -> other.matches(text) == after.matches(text));
        Optional<Witness> lost =
                witness(before, after, probes, telling, exact.flatMap(Comparison::onlySecond), problem.reject());
        return new GainsAndLosses(
                witness(after, before, probes, telling, exact.flatMap(Comparison::onlyFirst), problem.accept()),
                lost,
                exact.filter(Comparison::exact).isPresent(),
                CaptureChange.between(before, after, problem.accept()));
    }

    /**
     * Finds a text that only {@code inside} matches. The best is a {@code telling} one, on which this fix differs from
     * the earlier fixes. One of the user's examples is used only if no other text is found.
     */
    private static Optional<Witness> witness(
            Matcher inside,
            Matcher outside,
            Probes probes,
            Predicate<String> telling,
            Optional<String> shortest,
            List<String> examples) {
        Predicate<String> splits = text -> inside.matches(text) && !outside.matches(text);
        return probes.onlyIn(inside, outside)
                .filter(telling)
                .findFirst()
                .or(() -> probes.onlyIn(inside, outside).findFirst())
                .or(() -> shortest)
                .or(() -> examples.stream().filter(splits).findFirst())
                .map(text -> new Witness(text, outside.failurePosition(text).orElse(0)));
    }
}
