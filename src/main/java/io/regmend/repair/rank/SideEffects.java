package io.regmend.repair.rank;

import io.regmend.automata.language.CaptureChange;
import io.regmend.claim.ClaimedText;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.repair.Fix;
import io.regmend.repair.MatchChanges;
import io.regmend.repair.Phrases;
import io.regmend.repair.Problem;
import io.regmend.syntax.PatternException;
import io.regmend.words.Sentence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a fix does that nobody asked for, in a few words.
 *
 * @param loses whether a text or a match is lost
 */
public record SideEffects(Sentence sentence, boolean loses) {
    public static SideEffects of(GainsAndLosses reach) {
        return new SideEffects(reach.sentence(), reach.lost().isPresent());
    }

    /**
     * The side effects of each fix, until the budget runs out. With marks, they are the other matches that change.
     * Without marks, they are the other texts that are gained or lost.
     */
    public static Map<Fix, SideEffects> of(Problem problem, List<Fix> fixes, Budget budget) {
        Map<Fix, SideEffects> effects = new HashMap<>();
        if (problem.claimed().isEmpty()) {
            GainsAndLosses.of(problem, fixes, budget).forEach((fix, reach) -> effects.put(fix, of(reach)));
            return effects;
        }
        try {
            Matcher before = problem.setting().matcher(problem.pattern(), budget);
            List<ClaimedText> texts = Stream.concat(problem.claimed().stream(), problem.unclaimed())
                    .toList();
            List<MatchesInText> old =
                    texts.stream().map(text -> text.search(before)).toList();
            for (Fix fix : fixes) {
                Matcher after = fix.setting().matcher(fix.pattern(), budget);
                List<MatchChanges> changes = IntStream.range(0, texts.size())
                        .mapToObj(i -> MatchChanges.between(
                                        old.get(i), texts.get(i).search(after))
                                .apartFrom(texts.get(i)))
                        .filter(some -> !some.changed().isEmpty())
                        .toList();
                effects.put(fix, of(changes, groupMoved(texts, old, after)));
            }
            return effects;
        } catch (PatternException | LimitException unknown) {
            return effects;
        }
    }

    private static SideEffects of(List<MatchChanges> changes, Optional<Sentence> group) {
        int count = changes.stream().mapToInt(some -> some.changed().size()).sum();
        Sentence others = count == 0
                ? Phrases.say("changes.none").get()
                : Phrases.say(
                                count == 1 ? "changes.one" : "changes.many",
                                changes.get(0).first(),
                                count)
                        .get();
        return new SideEffects(
                group.map(moved -> Phrases.say("reach", others, moved).get()).orElse(others),
                changes.stream().anyMatch(some -> some.lost() > 0));
    }

    /** Describes the first group that changes inside a marked match, but has no mark of its own. */
    private static Optional<Sentence> groupMoved(List<ClaimedText> texts, List<MatchesInText> old, Matcher after) {
        for (int i = 0; i < texts.size() && !texts.get(i).claims().isEmpty(); i++) {
            ClaimedText text = texts.get(i);
            Optional<Sentence> first = MatchChanges.unclaimedGroups(
                            after.expression().syntax(), text, old.get(i), text.search(after))
                    .map(CaptureChange::sentence)
                    .findFirst();
            if (first.isPresent()) {
                return first;
            }
        }
        return Optional.empty();
    }
}
