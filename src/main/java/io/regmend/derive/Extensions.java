package io.regmend.derive;

import io.regmend.limits.Limit;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivative rules for what the paper does not have: counts, groups, backreferences, guards, conditionals, calls
 * and atomic groups. {@link Deriver} applies the paper's own rules, and hands every other head to this class.
 */
final class Extensions {
    private final Walk walk;
    private final Place place;
    private int emptyRounds;

    Extensions(Walk walk) {
        this.walk = walk;
        this.place = walk.place;
    }

    /** Whether it is the paper's star: greedy, and with no engine's rule about the groups in it. */
    static boolean isPlainStar(Term.Repeat repeat) {
        Quantifier quantifier = repeat.quantifier();
        return quantifier.min() == 0
                && quantifier.isUnbounded()
                && quantifier.greed() == Quantifier.Greed.GREEDY
                && repeat.cleared().isEmpty()
                && earlyReporter(repeat) == null;
    }

    void derive(Derivative list, Captures theta) {
        Term head = list.head;
        if (list.stage.isMark()) {
            mark(list, theta);
        } else if (head instanceof Term.Repeat repeat) {
            repeat(repeat, list, theta);
        } else if (head instanceof Term.Capture capture) {
            walk.goInto(list, theta.open(capture.group(), place.position()));
        } else if (head instanceof Term.Guard guard) {
            guard(guard, list, theta);
        } else if (head instanceof Term.Backreference reference) {
            backreference(reference, list, theta);
        } else if (head instanceof Term.LineBreak) {
            walk.goInto(list, theta);
        } else if (head instanceof Term.Conditional conditional) {
            walk.goOn(walk.table.unfold(list)[holds(conditional, theta) ? 0 : 1], theta);
        } else if (head instanceof Term.Call call) {
            // A derivative is a list, so a call only puts the body of its group in front.
            walk.goOn(walk.table.called(call, list.tail), theta.calling(call.group(), place.position()));
        } else if (head instanceof Term.Atomic atomic) {
            Guards.End end = place.guards().end(atomic, place.position(), theta);
            Derivative after = walk.table.cell(atomic, new Stage.AtomicEnd(end.position()), list.tail);
            walk.goOn(walk.table.concat(atomic.body(), after), end.captures());
        }
    }

    private static boolean holds(Term.Conditional conditional, Captures theta) {
        List<Integer> groups = conditional.groups();
        Captures.CallStack call = theta.calls();
        return switch (conditional.test()) {
            case CAPTURED -> theta.start(theta.firstSet(groups)) != Captures.UNSET;
            case STILL_CAPTURED -> theta.hasCaptured(groups.get(0));
            case IN_CALL -> call != null && (groups.isEmpty() || groups.contains(call.group));
            case NEVER, LOOKAROUND -> false;
        };
    }

    /**
     * The rule for the star, with a least and a most number of rounds. What is pushed last is tried first. So a greedy
     * repetition tries another round first, and a lazy one tries to stop first.
     */
    private void repeat(Term.Repeat repeat, Derivative list, Captures theta) {
        Quantifier quantifier = repeat.quantifier();
        int done = list.roundsDone();
        boolean mayRepeat = done < quantifier.max();
        boolean mustRepeat = done < quantifier.min() || (mayRepeat && cannotStopHere(repeat));
        boolean lazy = quantifier.greed() == Quantifier.Greed.LAZY;
        if (!mustRepeat && !lazy) {
            walk.goOn(list.tail, earlyReporter(repeat) == null ? theta : theta.afterLoop());
        }
        if (mayRepeat) {
            walk.goInto(list, entering(repeat, done, theta).clear(repeat.cleared()));
        }
        if (!mustRepeat && lazy) {
            walk.goOn(list.tail, theta);
        }
    }

    /** A possessive repetition does not stop before a symbol that it can take. */
    private boolean cannotStopHere(Term.Repeat repeat) {
        return repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE
                && repeat.body() instanceof Term.Symbol body
                && body.symbols().contains(place.symbol());
    }

    private static Term.@Nullable Capture earlyReporter(Term.Repeat loop) {
        return loop.body() instanceof Term.Capture group && group.reportsEarlyRound() ? group : null;
    }

    /**
     * θ at the start of one more round. It changes only for {@link EarlyRounds}. A loop that ends at its maximum drops
     * out of the list unnoticed, so its end is noted here, when it starts again.
     */
    private static Captures entering(Term.Repeat loop, int done, Captures theta) {
        Term.Capture group = earlyReporter(loop);
        if (group == null) {
            return theta;
        }
        Quantifier quantifier = loop.quantifier();
        boolean startsAgain = done == 0 && (quantifier.min() > 0 || !quantifier.isUnbounded());
        Captures before = startsAgain ? theta.afterLoop() : theta;
        return done < quantifier.min() ? before : before.pastMinimum(group.group());
    }

    /**
     * A backreference derives as the text that θ holds for its group. If group 1 holds "ab", {@code \1} acts as
     * {@code ab}.
     */
    private void backreference(Term.Backreference reference, Derivative list, Captures theta) {
        int group = theta.firstSet(reference.groups());
        int start = theta.start(group);
        int end = theta.end(group);
        if (start == Captures.UNSET && !reference.unsetIsEmpty()) {
            walk.fault(Fault.Kind.BACKREFERENCE, reference.label(), list, theta);
            return;
        }
        if (start == end) {
            walk.goOn(list.tail, theta);
            return;
        }
        int wanted = place.subject().symbolAt(start + list.charactersMatched());
        int matched = list.charactersMatched() + Character.charCount(wanted);
        if (reference.folding().fold(wanted) != reference.folding().fold(place.symbol())) {
            walk.fault(Fault.Kind.BACKREFERENCE, reference.label(), list, theta);
        } else if (start + matched < end) {
            walk.take(
                    reference.label(),
                    walk.table.cell(reference, new Stage.InBackreference(matched), list.tail),
                    theta);
        } else {
            walk.take(reference.label(), list.tail, theta);
        }
    }

    private void guard(Term.Guard guard, Derivative list, Captures theta) {
        Captures after = place.guards().pass(guard, place.position(), theta);
        walk.tested(guard, theta, after != null);
        if (after != null) {
            walk.goOn(
                    list.tail,
                    guard instanceof Term.Anchor anchor && anchor.kind() == AnchorKind.MATCH_START
                            ? after.startingAt(place.position())
                            : after);
        } else {
            walk.fault(Fault.Kind.GUARD, guard.label(), list, theta);
        }
    }

    /** Handles a mark at the head: the end of a group, a call, an atomic group, or a round that read no symbol. */
    private void mark(Derivative list, Captures theta) {
        if (list.head instanceof Term.Capture capture) {
            walk.goOn(list.tail, theta.close(capture.group(), place.position()));
        } else if (list.head instanceof Term.Call) {
            walk.goOn(list.tail, theta.returned());
        } else if (list.head instanceof Term.Atomic atomic && list.stage instanceof Stage.AtomicEnd end) {
            if (end.position() == place.position() || end.position() == Guards.ANYWHERE) {
                walk.goOn(list.tail, atomic.entangled() ? theta.outcome() : theta);
            } else {
                walk.fault(Fault.Kind.ATOMIC, atomic.first(), list, theta);
            }
        } else if (list.head instanceof Term.Repeat repeat && list.stage instanceof Stage.RoundEnd round) {
            emptyRound(repeat, round, list.tail, theta);
        }
    }

    private void emptyRound(Term.Repeat repeat, Stage.RoundEnd round, Derivative tail, Captures theta) {
        EmptyRound rule = repeat.emptyRound();
        boolean roundsMayDiffer = switch (rule) {
            case UNCHECKED, LEAVES, ONLY_THE_FIRST -> false;
            case LAST_DUE_LEAVES -> round.roundsDone() < repeat.quantifier().min();
            // The bodies that get these rules are simple. A later round matters only if they read a group.
            case LEAVES_AFTER_MINIMUM, REFUSED -> walk.table.reads(repeat) != 0;
            case GOES_ON_THEN_LEAVES, GOES_ON_THEN_REFUSED -> true;
        };
        if (round.required() && roundsMayDiffer) {
            Limit.PATHS.check((long) ++emptyRounds + repeat.quantifier().min() - round.roundsDone());
            walk.goOn(walk.table.roundsLeft(repeat, round.roundsDone(), tail), theta);
        } else if (round.required() || (rule != EmptyRound.REFUSED && rule != EmptyRound.GOES_ON_THEN_REFUSED)) {
            walk.goOn(tail, theta);
        }
    }
}
