package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdge;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * The graph of a pattern's derivatives, with a mark in every gap between two nodes. A path through the graph therefore
 * shows which piece of a text lies between any two gaps.
 *
 * <p>The graph is a little looser than the pattern. Atomic parts may give symbols back. A large count is treated as a
 * loop. A backreference takes any text that came before.
 */
final class GapGraph {
    private static final int LARGEST_COUNT = 48;

    enum Kind {
        GAP,
        SYMBOL,
        GUARD,
        BACKREFERENCE
    }

    /** An edge. One that crosses a gap has the gap's number in {@code gap}. Any other kind tests {@code term}. */
    record Edge(int from, int to, Kind kind, int gap, Term term) {}

    final Parts parts;
    final Moves moves;
    final List<List<Edge>> leaving = new ArrayList<>();
    final List<List<Edge>> arriving = new ArrayList<>();

    /** For each gap, the edges that cross it. A gap inside a count, as in {@code (ab){3}}, has one for each round. */
    final List<List<Edge>> crossings = new ArrayList<>();

    /** The derivatives that lie inside a word of the pattern. */
    final BitSet inWord = new BitSet();

    private final IdentityHashMap<Node, Term> labelled = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Integer> marks = new IdentityHashMap<>();
    private final BitSet gapsInWords = new BitSet();

    /** {@code root} is the whole pattern, or the inside of a lookaround. */
    GapGraph(Stretch root, Budget budget) {
        parts = root.parts();
        parts.expression()
                .terms(Term.Labelled.class)
                .forEach(term -> labelled.putIfAbsent(term.label().node(), term));
        moves = new Moves(parts.expression(), marked(root.row()), budget);
        Stream.generate(ArrayList<Edge>::new).limit(moves.size()).forEach(arriving::add);
        Stream.generate(ArrayList<Edge>::new).limit(parts.gapCount()).forEach(crossings::add);
        for (int from = 0; from < moves.size(); from++) {
            List<Edge> out = new ArrayList<>();
            for (Moves.Move move : moves.from(from)) {
                out.add(connect(from, move));
            }
            leaving.add(out);
        }
    }

    int size() {
        return moves.size();
    }

    private Edge connect(int from, Moves.Move move) {
        int gap = marks.getOrDefault(move.term(), -1);
        Kind kind = gap >= 0
                ? Kind.GAP
                : move.term() instanceof Term.Symbol
                        ? Kind.SYMBOL
                        : marks.containsKey(move.term()) ? Kind.BACKREFERENCE : Kind.GUARD;
        Edge edge = new Edge(from, move.next(), kind, gap, move.term());
        arriving.get(edge.to).add(edge);
        if (kind == Kind.GAP) {
            crossings.get(gap).add(edge);
            if (gapsInWords.get(gap)) {
                inWord.set(edge.from);
                inWord.set(edge.to);
            }
        }
        return edge;
    }

    private Term marked(Row row) {
        List<Term> terms = new ArrayList<>();
        for (int gap = 0; gap <= row.size(); gap++) {
            terms.add(mark(row.gapNumber(gap)));
            gapsInWords.set(
                    row.gapNumber(gap), row.cutsWord(gap) && !parts.setting().isFormal());
            if (gap < row.size()) {
                terms.add(term(row.nodes().get(gap)));
            }
        }
        return new Term.Sequence(terms);
    }

    private Term term(Node node) {
        Term own = labelled.get(node);
        if (own instanceof Term.Symbol || own instanceof Term.Guard || own instanceof Term.LineBreak) {
            return own;
        }
        if (own instanceof Term.Backreference || own instanceof Term.Call) {
            return mark(-1);
        }
        if (node instanceof Node.Repeat repeat) {
            Quantifier counts = repeat.quantifier();
            int max = counts.max() > LARGEST_COUNT ? Quantifier.UNBOUNDED : counts.max();
            Quantifier loosened = new Quantifier(
                    Math.min(counts.min(), LARGEST_COUNT),
                    max,
                    counts.greed() == Quantifier.Greed.LAZY ? counts.greed() : Quantifier.Greed.GREEDY);
            return new Term.Repeat(term(repeat.body()), loosened, EmptyRound.UNCHECKED);
        }
        List<Term> rows = new ArrayList<>();
        for (Node child : node.children()) {
            rows.add(marked(parts.inside(child).row()));
        }
        if (node instanceof Node.Conditional && rows.size() == 1) {
            rows.add(new Term.Sequence(List.of()));
        }
        return rows.size() > 1 ? new Term.Choice(rows) : new Term.Sequence(rows);
    }

    /** The mark for a gap, made as a dummy anchor that is never tested. The gap -1 stands for a backreference. */
    private Term mark(int gap) {
        Term mark = new Term.Anchor(parts.expression().label(1), TextEdge.START);
        marks.put(mark, gap);
        return mark;
    }
}
