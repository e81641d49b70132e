package io.regmend.repair;

import io.regmend.automata.Comparison;
import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a fix changes beyond the examples.
 *
 * @param gained a text that only the fix matches
 * @param lost a text that only the old pattern matches
 * @param exact whether a missing text proves that there is none
 */
public record Reach(Optional<Witness> gained, Optional<Witness> lost, boolean exact) {
    private static final int QUOTED_SYMBOLS = 24;

    /** {@code at} is where the pattern that does not match the text gives up on it. */
    public record Witness(String text, int at) {
        /** Of a long text, the part round that place. */
        Sentence quoted() {
            return Visible.quotedAt(text, at, QUOTED_SYMBOLS);
        }
    }

    /** One for each fix; none if the old pattern cannot be read, or the work passes a limit. */
    public static List<Reach> of(Problem problem, List<Fix> fixes, Budget budget) {
        Draft original = new Draft(problem);
        if (!original.isUsable()) {
            return List.of();
        }
        Examples examples = new Examples(problem, budget);
        Probes probes = new Probes(original, examples, Optional.empty(), budget);
        Matcher before = original.matcher(budget);
        try {
            examples.includeFailuresOf(original);
            return fixes.stream()
                    .map(fix -> of(problem, before, fix.setting().matcher(fix.pattern(), budget), probes))
                    .toList();
        } catch (LimitException tooMuch) {
            return List.of();
        }
    }

    /** "Also accepts colouur · loses nothing". */
    public Sentence sentence() {
        Messages words = Messages.of("repair");
        String doubt = exact ? "" : ".unsure";
        return words.sentence(
                "reach",
                gained.map(text -> words.sentence("reach.gained", text.quoted()))
                        .orElseGet(() -> words.sentence("reach.gained.none" + doubt)),
                lost.map(text -> words.sentence("reach.lost", text.quoted()))
                        .orElseGet(() -> words.sentence("reach.lost.none" + doubt)));
    }

    private static Reach of(Problem problem, Matcher before, Matcher after, Probes probes) {
        Optional<Comparison> exact = probes.compare(after, before);
        return new Reach(
                witness(after, before, probes, exact.flatMap(Comparison::onlyFirst), problem.accept()),
                witness(before, after, probes, exact.flatMap(Comparison::onlySecond), problem.reject()),
                exact.filter(Comparison::exact).isPresent());
    }

    /** One that is not an example says more, so an example serves only if no other text turns up. */
    private static Optional<Witness> witness(
            Matcher inside, Matcher outside, Probes probes, Optional<String> shortest, List<String> examples) {
        Predicate<String> splits = text -> inside.matches(text) && !outside.matches(text);
        return probes.texts().stream()
                .filter(splits)
                .findFirst()
                .or(() -> probes.sampled(inside, outside))
                .or(() -> shortest)
                .or(() -> examples.stream().filter(splits).findFirst())
                .map(text -> new Witness(text, outside.failurePosition(text).orElse(0)));
    }
}
