package io.regmend.derive;

import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of one path at a time, sound and faulty, for a search that may go on past a mismatch. Atomic groups
 * count as plain ones here. Not thread-safe.
 */
public final class Moves {
    private static final Derivation.Aim EXPLAINED = Derivation.Aim.ALL_PATHS.withExplanation();

    /**
     * A label that a path comes to, and the path after it.
     *
     * @param readsSymbol false for a guard that does not hold, or a backreference to a group that holds nothing
     */
    public record Move(Label label, Path next, boolean readsSymbol) {}

    /**
     * What a path can do at a position.
     *
     * @param sound the labels that take the symbol
     * @param faulty the labels that do not, with the path that would follow if they did
     * @param nullable whether the path may end here
     */
    public record Options(List<Move> sound, List<Move> faulty, boolean nullable) {}

    private final Subpattern pattern;

    public Moves(Expression expression) {
        this(new Subpattern(expression));
    }

    private Moves(Subpattern pattern) {
        this.pattern = pattern;
    }

    /** The moves through the body of a lookaround. */
    public Moves inside(Term.Look look) {
        return new Moves(pattern.inside(look));
    }

    public On on(String text, Budget budget) {
        return new On(new Subject(pattern, text, budget));
    }

    /** The moves on one text. */
    public final class On {
        private final Subject subject;
        private final Guards guards = new Guards() {
            @Override
            public @Nullable Captures pass(Term.Guard guard, int position, Captures captures) {
                return subject.pass(guard, position, captures);
            }

            @Override
            public PlainRun.End end(Term.Atomic group, int position, Captures captures) {
                return new PlainRun.End(ANYWHERE, captures);
            }
        };

        private On(Subject subject) {
            this.subject = subject;
        }

        public Path start() {
            Expression expression = pattern.expression();
            return pattern.deriver()
                    .start(
                            expression.hasBackreferences()
                                    ? Captures.upTo(expression.syntax().groupCount())
                                    : Captures.NONE);
        }

        /** The position after the symbol at a position. */
        public int after(int position) {
            return position + Character.charCount(subject.symbolAt(position));
        }

        public Options from(Path path, int position) {
            Derivation step =
                    pattern.deriver().derive(List.of(path), subject.at(position).with(guards), EXPLAINED);
            List<Move> sound = new ArrayList<>(step.takers.size());
            step.takers.forEach(taker -> sound.add(new Move(taker.label().orElseThrow(), taker, true)));
            List<Move> faulty = new ArrayList<>(step.faulty.size());
            for (Fault fault : step.faulty) {
                if (fault.kind() != Fault.Kind.EPSILON) {
                    boolean reads = fault.kind() == Fault.Kind.SYMBOL
                            || fault.referenced().isPresent();
                    faulty.add(new Move(fault.label(), new Path(fault.rest(), fault.captures), reads));
                }
            }
            return new Options(sound, faulty, step.nullable != null);
        }
    }
}
