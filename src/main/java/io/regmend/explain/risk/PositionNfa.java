package io.regmend.explain.risk;

import io.regmend.automata.language.Language;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An NFA with one state for each symbol of the pattern. It also counts in how many ways one state can follow another.
 * Without that count, {@code (a+)+b} would look like {@code a+b}.
 *
 * <p>The NFA has every path of the pattern, and perhaps more. It assumes that every guard holds. The body of a
 * lookahead becomes a side branch with a dead end. A backreference or a call becomes a copy of its group.
 */
final class PositionNfa {
    private static final int MOST_STATES = 600;

    /** A count that can vary by more than this is treated as a loop, because it is as slow as one. */
    private static final int LARGE_COUNT = 20;

    /** Counting stops at two ways, because two are enough for an ambiguity. */
    private static final int MANY = 2;

    /** For a part: the ways to enter it at each state, to leave it from each state, and to skip it. */
    private record Ends(Map<Integer, Integer> first, Map<Integer, Integer> last, int empty) {}

    /** The pattern has too many states. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The symbols that each state reads. State 0 is the start. */
    final List<SymbolSet> symbols = new ArrayList<>();

    final List<Optional<Label>> labels = new ArrayList<>();
    final List<Map<Integer, Integer>> follow = new ArrayList<>();

    /** The states in which a search has certainly succeeded, so that it never backtracks from them. */
    final Set<Integer> done = new HashSet<>();

    private final Expression expression;
    /** The groups that are being copied. */
    private final Set<Integer> copying = new HashSet<>();

    private boolean cutShort;

    /** Builds the NFA. In a search, the start state loops on any symbol, which stands for the later attempts. */
    PositionNfa(Expression expression, Mode mode) {
        this.expression = expression;
        state(SymbolSet.ALL, Optional.empty());
        Ends ends = of(expression.root());
        link(Map.of(0, 1), ends.first);
        if (mode == Mode.SEARCH) {
            if (!startsAnchored(expression.root())) {
                link(Map.of(0, 1), Map.of(0, 1));
            }
            boolean guarded =
                    expression.terms(Term.Anchor.class).anyMatch(anchor -> anchor.kind() != AnchorKind.TEXT_START)
                            || Language.obstacle(expression).isPresent();
            done.addAll(guarded ? Set.of() : ends.last.keySet());
        }
    }

    /** Whether a group calls itself, so that some paths are missing. */
    boolean isCutShort() {
        return cutShort;
    }

    int size() {
        return symbols.size();
    }

    /** The states that can be reached from a state in one step or more. */
    BitSet reachable(int from) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            for (int next : follow.get(open.pop()).keySet()) {
                if (!seen.get(next)) {
                    seen.set(next);
                    open.push(next);
                }
            }
        }
        return seen;
    }

    private Ends of(Term term) {
        if (term instanceof Term.Symbol symbol) {
            Map<Integer, Integer> only = symbol.symbols().isEmpty()
                    ? Map.of()
                    : Map.of(state(symbol.symbols(), Optional.of(symbol.label())), 1);
            return new Ends(only, only, 0);
        }
        if (term instanceof Term.Repeat repeat) {
            return repeat(repeat);
        }
        if (term instanceof Term.Look look && !look.kind().isLookbehind()) {
            return new Ends(of(look.body()).first, Map.of(), 1);
        }
        if (term instanceof Term.Backreference reference) {
            return copy(reference.group(), reference.unsetIsEmpty());
        }
        if (term instanceof Term.Call call) {
            return copy(call.group(), false);
        }
        Stream<Ends> parts =
                term instanceof Term.Guard ? Stream.empty() : term.children().stream().map(this::of).toList().stream();
        return term instanceof Term.Choice || term instanceof Term.Conditional
                ? parts.reduce(
                        new Ends(Map.of(), Map.of(), 0),
                        (one, other) -> new Ends(
                                sum(one.first, other.first, 1),
                                sum(one.last, other.last, 1),
                                Math.min(MANY, one.empty + other.empty)))
                : parts.reduce(new Ends(Map.of(), Map.of(), 1), this::then);
    }

    private Ends copy(int group, boolean optional) {
        if (!copying.add(group)) {
            cutShort = true;
            return new Ends(Map.of(), Map.of(), 0);
        }
        Ends body = of(expression.bodyOf(group));
        copying.remove(group);
        return new Ends(body.first, body.last, optional ? Math.max(1, body.empty) : body.empty);
    }

    private Ends repeat(Term.Repeat repeat) {
        Quantifier counts = repeat.quantifier();
        boolean loops = counts.max() - counts.min() > LARGE_COUNT;
        if (counts.min() > MOST_STATES) {
            throw new TooLarge();
        }
        Ends rest = new Ends(Map.of(), Map.of(), 1);
        if (loops) {
            Ends body = of(repeat.body());
            link(body.last, body.first);
            rest = new Ends(body.first, body.last, counts.min() == 0 ? 1 : body.empty);
        }
        for (int copies = loops ? 0 : counts.max() - counts.min(); copies > 0; copies--) {
            Ends more = then(of(repeat.body()), rest);
            rest = new Ends(more.first, more.last, 1);
        }
        for (int copies = counts.min() - (loops ? 1 : 0); copies > 0; copies--) {
            rest = then(of(repeat.body()), rest);
        }
        return rest;
    }

    private Ends then(Ends one, Ends other) {
        link(one.last, other.first);
        return new Ends(
                sum(one.first, other.first, one.empty),
                sum(other.last, one.last, other.empty),
                Math.min(MANY, one.empty * other.empty));
    }

    private void link(Map<Integer, Integer> from, Map<Integer, Integer> to) {
        from.forEach((state, ways) -> follow.set(state, sum(follow.get(state), to, ways)));
    }

    private static Map<Integer, Integer> sum(Map<Integer, Integer> one, Map<Integer, Integer> other, int times) {
        Map<Integer, Integer> sum = new TreeMap<>(one);
        if (times > 0) {
            other.forEach((state, ways) -> sum.put(state, Math.min(MANY, sum.getOrDefault(state, 0) + ways * times)));
        }
        return sum;
    }

    private int state(SymbolSet read, Optional<Label> label) {
        if (size() == MOST_STATES) {
            throw new TooLarge();
        }
        symbols.add(read);
        labels.add(label);
        follow.add(Map.of());
        return size() - 1;
    }

    private static boolean startsAnchored(Term term) {
        if (term instanceof Term.Anchor anchor) {
            return anchor.kind() == AnchorKind.TEXT_START || anchor.kind() == AnchorKind.PREVIOUS_MATCH_END;
        }
        return term instanceof Term.Choice
                ? term.children().stream().allMatch(PositionNfa::startsAnchored)
                : (term instanceof Term.Sequence || term instanceof Term.Capture)
                        && term.children().stream()
                                .filter(child -> !(child instanceof Term.Sequence none
                                        && none.children().isEmpty()))
                                .limit(1)
                                .anyMatch(PositionNfa::startsAnchored);
    }
}
