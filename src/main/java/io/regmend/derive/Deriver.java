package io.regmend.derive;

import io.regmend.limits.Limit;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.List;

/**
 * The derivative function: Definition 9 of Sulzmann and Lu, with ν of Definition 2 found on the same walk, and with
 * the substitution θ that backreferences need. The matcher, the trace, the diagnosis and the cached states all call
 * {@link #derive}. Not thread-safe.
 */
final class Deriver {
    private static final int LISTS_FOR_MATCHING = 60_000;

    private final DerivativeTable table;
    private final Agenda agenda = new Agenda();

    Deriver(Expression expression, Term root) {
        this(expression, root, LISTS_FOR_MATCHING);
    }

    /** Keeps about this many lists interned, beyond those that a step needs. */
    Deriver(Expression expression, Term root, int lists) {
        table = new DerivativeTable(expression, root, lists);
    }

    /** The path that has the whole term before it. */
    Path start(Captures captures) {
        return new Path(table.start(), captures);
    }

    /** Derives each path by the symbol at the place. Without backreferences, it visits each list at most once. */
    Derivation derive(List<Path> paths, Place place, Derivation.Aim aim) {
        Limit.PATHS.check(paths.size());
        table.trim(Math.max(paths.size(), agenda.busiestStep()));
        agenda.begin(place.subject());
        Walk walk = new Walk(place, aim);
        for (int i = 0; i < paths.size() && !walk.isOver(); i++) {
            walk.follow(paths.get(i), i);
        }
        return walk.found;
    }

    /** One step. To go on with a list is to put it on the agenda; what is put there last is tried first. */
    private final class Walk {
        private final Place place;
        private final Derivation.Aim aim;
        private final Derivation found;
        private int parent;
        private int emptyRounds;

        Walk(Place place, Derivation.Aim aim) {
            this.place = place;
            this.aim = aim;
            this.found = new Derivation(aim);
        }

        boolean isOver() {
            return aim.firstMatchOnly() && found.nullable != null;
        }

        void follow(Path path, int index) {
            parent = index;
            if (path.rest.isEnd() && place.symbol() != Place.END && !aim.firstMatchOnly()) {
                // ∂x(ε_l) = {(x | ε̸)_l}, where l is the label that took the last symbol
                path.label().ifPresent(label -> fault(Fault.Kind.EPSILON, label, path.rest, path.captures));
            }
            agenda.push(table.current(path.rest, place.position()), path.captures);
            while (!isOver() && agenda.advance()) {
                derive(agenda.list(), agenda.captures(), path);
            }
        }

        /** Derives {@code head · tail}. A nullable head goes on with the tail, which is the rule for ∂x(r · s). */
        private void derive(Derivative list, Captures theta, Path origin) {
            Term head = list.head;
            if (list.isEnd()) {
                // ν(ε) = true
                if (found.nullable == null) {
                    found.nullable = new Path(list, theta, origin.label().orElse(null), parent);
                }
            } else if (list.phase != Derivative.Phase.PENDING) {
                mark(list, theta);
            } else if (head instanceof Term.Symbol symbol) {
                if (symbol.symbols().contains(place.symbol())) {
                    // ∂x(x_l) = {ε_l}
                    take(symbol.label(), list.tail, theta);
                } else {
                    // ∂x(y_l) = {(x | y̸)_l}
                    fault(Fault.Kind.SYMBOL, symbol.label(), list, theta);
                }
            } else if (head instanceof Term.Epsilon epsilon) {
                // ∂x(ε_l) = {(x | ε̸)_l}
                fault(Fault.Kind.EPSILON, epsilon.label(), list, theta);
                agenda.push(list.tail, theta);
            } else if (head instanceof Term.Choice || head instanceof Term.LineBreak) {
                // ∂x(r + s) = ∂x(r) ∪ ∂x(s)
                agenda.pushAll(table.unfold(list), theta);
            } else if (head instanceof Term.Repeat repeat) {
                // ∂x(r*) = ∂x(r) ⊙ r*
                repeat(repeat, list, theta);
            } else if (head instanceof Term.Capture capture) {
                agenda.pushAll(table.unfold(list), theta.open(capture.group(), place.position()));
            } else if (head instanceof Term.Backreference reference) {
                backreference(reference, list, theta);
            } else if (head instanceof Term.Conditional conditional) {
                agenda.push(table.unfold(list)[theta.hasCaptured(conditional.group()) ? 0 : 1], theta);
            } else if (head instanceof Term.Guard guard) {
                guard(guard, list, theta);
            } else if (head instanceof Term.Atomic atomic) {
                PlainRun.End end = place.guards().end(atomic, place.position(), theta);
                Derivative after = table.cell(atomic, Derivative.Phase.CLOSING, end.position(), list.tail);
                agenda.push(table.concat(atomic.body(), after), end.captures());
            }
        }

        private void repeat(Term.Repeat repeat, Derivative list, Captures theta) {
            Quantifier quantifier = repeat.quantifier();
            boolean mayRepeat = list.count < quantifier.max();
            boolean mustRepeat = list.count < quantifier.min() || (mayRepeat && insists(repeat));
            boolean lazy = quantifier.greed() == Quantifier.Greed.LAZY;
            if (!mustRepeat && !lazy) {
                agenda.push(list.tail, EarlyRounds.leaving(repeat, theta));
            }
            if (mayRepeat) {
                agenda.pushAll(
                        table.unfold(list),
                        EarlyRounds.entering(repeat, list.count, theta).clear(repeat.cleared()));
            }
            if (!mustRepeat && lazy) {
                agenda.push(list.tail, theta);
            }
        }

        /** A possessive repetition does not stop before a symbol that it can take. */
        private boolean insists(Term.Repeat repeat) {
            return repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE
                    && repeat.body() instanceof Term.Symbol body
                    && body.symbols().contains(place.symbol());
        }

        /** A backreference derives as the text that θ holds for its group. */
        private void backreference(Term.Backreference reference, Derivative list, Captures theta) {
            int start = theta.start(reference.group());
            int end = theta.end(reference.group());
            if (start == Captures.UNSET && !reference.unsetIsEmpty()) {
                fault(Fault.Kind.BACKREFERENCE, reference.label(), list, theta);
                return;
            }
            if (start == end) {
                agenda.push(list.tail, theta);
                return;
            }
            int wanted = place.subject().symbolAt(start + list.count);
            int matched = list.count + Character.charCount(wanted);
            if (reference.folding().fold(wanted) != reference.folding().fold(place.symbol())) {
                fault(Fault.Kind.BACKREFERENCE, reference.label(), list, theta);
            } else if (start + matched < end) {
                take(reference.label(), table.cell(reference, Derivative.Phase.PENDING, matched, list.tail), theta);
            } else {
                take(reference.label(), list.tail, theta);
            }
        }

        private void guard(Term.Guard guard, Derivative list, Captures theta) {
            Captures after = place.guards().pass(guard, place.position(), theta);
            if (aim.explained()) {
                found.tests.add(new GuardTest(guard, place.position(), theta, after != null));
            }
            if (after != null) {
                agenda.push(list.tail, after);
            } else {
                fault(Fault.Kind.GUARD, guard.label(), list, theta);
            }
        }

        /** Reaches the end of a group, or of a round that read no symbol. */
        private void mark(Derivative list, Captures theta) {
            if (list.head instanceof Term.Capture capture) {
                agenda.push(list.tail, theta.close(capture.group(), place.position()));
            } else if (list.head instanceof Term.Atomic atomic) {
                if (list.count == place.position() || list.count == Guards.ANYWHERE) {
                    agenda.push(list.tail, atomic.entangled() ? theta.outcome() : theta);
                } else {
                    fault(Fault.Kind.ATOMIC, atomic.first(), list, theta);
                }
            } else if (list.head instanceof Term.Repeat repeat) {
                emptyRound(repeat, list, theta);
            }
        }

        private void emptyRound(Term.Repeat repeat, Derivative list, Captures theta) {
            boolean required = list.phase == Derivative.Phase.EMPTY_REQUIRED_ROUND;
            Term.EmptyRound rule = repeat.emptyRound();
            boolean roundsMayDiffer = switch (rule) {
                case UNCHECKED, LEAVES -> false;
                // With these bodies, only a backreference can make a later round matter.
                case LEAVES_AFTER_MINIMUM, REFUSED -> table.reads(repeat) != 0;
                case GOES_ON_THEN_LEAVES, GOES_ON_THEN_REFUSED -> true;
            };
            if (required && roundsMayDiffer) {
                Limit.PATHS.check((long) ++emptyRounds + repeat.quantifier().min() - list.count);
                agenda.push(table.roundsLeft(repeat, list.count, list.tail), theta);
            } else if (required || (rule != Term.EmptyRound.REFUSED && rule != Term.EmptyRound.GOES_ON_THEN_REFUSED)) {
                agenda.push(list.tail, theta);
            }
        }

        /** The groups that end with this symbol close at once, so that θ shows them in this step. */
        private void take(Label label, Derivative tail, Captures theta) {
            Derivative rest = table.afterSymbol(tail);
            Captures after = theta;
            while (rest.phase == Derivative.Phase.CLOSING && rest.head instanceof Term.Capture capture) {
                after = after.close(capture.group(), place.next());
                rest = rest.tail;
            }
            Path path = new Path(rest, after, label, parent);
            if (aim.explained()) {
                found.takers.add(path);
            }
            // Each ε keeps the label that it came from, so two of them are no duplicates.
            if (rest.isEnd() || agenda.isFirstToReach(rest, after)) {
                found.sound.add(path);
            }
        }

        private void fault(Fault.Kind kind, Label label, Derivative list, Captures theta) {
            if (aim.explained()) {
                found.faulty.add(new Fault(kind, label, list, theta));
            }
        }
    }
}
