package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import io.regmend.repair.Setting;
import io.regmend.repair.locate.Piece;
import io.regmend.repair.rank.NonsenseTexts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies proposals, and checks on the examples whether they help. It also counts the work that this takes. */
final class Trial {
    private static final int MOST_SYNTAX_ERRORS = 3;

    private final Draft original;
    private final List<Example> examples;
    private final Scope scope;
    private final Budget budget;
    private final Map<Draft.Key, Double> cheapest = new HashMap<>();
    private Optional<NonsenseTexts> nonsense = Optional.empty();
    private final Map<Draft.Key, Double> shares = new HashMap<>();
    private long work;

    Trial(Draft original, List<Example> examples, Scope scope, Budget budget) {
        this.original = original;
        this.examples = examples;
        this.scope = scope;
        this.budget = budget;
    }

    /** The first attempt, which is the user's pattern unchanged. */
    PartialFix start() {
        PartialFix start = new PartialFix(original, failing(original, List.of()), List.of(), 0, 0);
        cheapest.put(original.key(), 0.0);
        if (original.error().isEmpty() && !original.setting().isFormal()) {
            nonsense = Optional.of(new NonsenseTexts(original.matcher(), start.failing(true)));
        }
        return start;
    }

    /** The work so far, in characters of patterns and texts that were read. */
    long work() {
        return work;
    }

    void spend(long more) {
        work += more;
    }

    /** The attempt after a proposal, if the proposal helps. A draft that is too much work to match is just skipped. */
    Optional<PartialFix> of(PartialFix parent, Proposals proposals, Proposals.Aimed aimed) {
        budget.check();
        double cost = parent.cost() + aimed.cost();
        try {
            Optional<PartialFix> child = parent.draft()
                    .with(aimed.proposal())
                    .filter(draft -> cost < cheapest.getOrDefault(draft.key(), Double.POSITIVE_INFINITY))
                    .filter(draft -> maySet(draft.setting(), parent.draft()))
                    .flatMap(draft -> judged(draft, parent, aimed, cost))
                    .map(attempt -> withEffects(attempt, parent, proposals, aimed));
            child.ifPresent(attempt -> cheapest.put(attempt.draft().key(), cost));
            return child;
        } catch (LimitException tooMuch) {
            budget.check();
            return Optional.empty();
        }
    }

    /**
     * Whether a change of setting is allowed. A new mode is not combined with edits, as that passes nearly anything.
     */
    private boolean maySet(Setting setting, Draft parent) {
        return setting.equals(parent.setting())
                || (!scope.ownPatternOnly()
                        && (parent.mends().isEmpty()
                                || setting.mode() == parent.setting().mode()));
    }

    private Optional<PartialFix> judged(Draft draft, PartialFix parent, Proposals.Aimed aimed, double cost) {
        work += 4L * draft.pattern().length();
        boolean wasBroken = parent.draft().error().isPresent();
        if (draft.error().isPresent()) {
            return Optional.of(new PartialFix(draft, parent.failing(), parent.apart(), cost, 1))
                    .filter(still -> wasBroken && draft.features().amount("step") < MOST_SYNTAX_ERRORS);
        }
        if (!wasBroken && !aimed.proposal().regroups() && !groupsOf(draft).equals(groupsOf(parent.draft()))) {
            return Optional.empty();
        }
        Matcher matcher = draft.matcher();
        Optional<Piece> unfilled = aimed.piece().filter(piece -> !matcher.matches(piece.example()));
        if (unfilled.filter(piece -> !fills(piece, matcher, parent.draft().matcher()))
                .isPresent()) {
            return Optional.empty();
        }
        List<Example> failing = failing(draft, parent.apart());
        boolean loses = failing.stream()
                .anyMatch(example -> example.shouldMatch() && !parent.failing().contains(example));
        boolean helps = wasBroken
                || aimed.piece().isPresent()
                || !failing.containsAll(parent.failing())
                || getsFurther(matcher, parent);
        double slipsLeft = unfilled.map(piece -> Math.max(1, piece.rest()) / 2).orElse(0.0);
        return Optional.of(new PartialFix(draft, failing, parent.apart(), cost, slipsLeft))
                .filter(attempt -> helps && !loses);
    }

    /**
     * Adds the cost of an edit's side effects. An edit can look cheap because it gives too much away.
     *
     * <p>It may let a wrong text in, which a later edit has to reject again. It may accept nonsense or any text at all,
     * which is worse for a longer pattern. Or it may pass examples that fail at other places, only because the pattern
     * no longer checks those places.
     */
    private PartialFix withEffects(PartialFix child, PartialFix parent, Proposals proposals, Proposals.Aimed aimed) {
        if (parent.draft().error().isPresent()) {
            return child;
        }
        double loosened = Math.max(
                0,
                nonsense.map(some -> some.shareAcceptedBy(child.draft().matcher())
                                - shares.computeIfAbsent(
                                        parent.draft().key(),
                                        same -> some.shareAcceptedBy(
                                                parent.draft().matcher())))
                        .orElse(0.0));
        boolean onePlace = aimed.piece().isPresent()
                && !aimed.proposal().features().has("twins")
                && !original.setting().isFormal();
        long places = proposals.placesOf(
                parent.failing().stream().filter(example -> !child.failing().contains(example)));
        boolean takesAnything = nonsense.isPresent()
                && NonsenseTexts.passes(child.draft().matcher())
                && !NonsenseTexts.passes(parent.draft().matcher());
        Features effects = Features.NONE
                .with(
                        "anything",
                        takesAnything
                                ? Math.log(
                                        original.matcher().expression().labels().size())
                                : 0)
                .with("reopens", !parent.failing().containsAll(child.failing()))
                .with("loosens", loosened)
                .with(
                        "loosens.many",
                        loosened * Math.log(Math.max(1, parent.failing().size())))
                .with("swallows", onePlace ? Math.max(0, places - 1) : 0);
        return new PartialFix(
                child.draft().noting(effects),
                child.failing(),
                child.apart(),
                child.cost() + scope.weights().of(effects),
                child.slipsLeft());
    }

    /** Whether an edit lets a piece in: the text would now match if its other slips were undone. */
    private static boolean fills(Piece piece, Matcher now, Matcher before) {
        if (piece.rest() == 0) {
            return reached(now, piece.example())
                    > Math.max(reached(before, piece.example()), piece.span().end());
        }
        String isolated = piece.isolated().get();
        return now.matches(isolated) && !before.matches(isolated);
    }

    private static boolean getsFurther(Matcher matcher, PartialFix parent) {
        return parent.failing(true).stream()
                        .mapToInt(text ->
                                reached(matcher, text) - reached(parent.draft().matcher(), text))
                        .sum()
                > 0;
    }

    private static int reached(Matcher matcher, String text) {
        return matcher.failurePosition(text).orElse(text.length() + 1);
    }

    private static List<String> groupsOf(Draft draft) {
        return draft.matcher().expression().syntax().groupNames();
    }

    private List<Example> failing(Draft draft, List<Example> apart) {
        work += examples.stream()
                .mapToInt(example -> example.text().length() + 1)
                .sum();
        return examples.stream()
                .filter(example -> !apart.contains(example) && !draft.passes(example))
                .toList();
    }
}
