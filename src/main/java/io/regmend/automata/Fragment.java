package io.regmend.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A piece of an NFA with one vertex per symbol and no ε-edges, as in Lightgrep's <i>How Fragments Become an NFA</i>.
 *
 * <p>The fragment of {@code a?b} has the vertices a and b, and an edge from a to b. It can be entered at a or at b,
 * which is its list {@link #in}. It is left at b, which is its list {@link #out}.
 *
 * <p>The order of a vertex's edges is their priority. Each operation changes its operands, so they must not be used
 * again.
 */
final class Fragment {
    /**
     * The paper's k = ∅: the fragment cannot be skipped. The rule for {@code ?} treats ∅ as +∞, so it is the largest
     * int.
     */
    static final int NOT_SKIPPABLE = Integer.MAX_VALUE;

    /** A vertex at which the fragment can be left, and the index in its list of edges where a new edge goes. */
    record Exit(Vertex vertex, int insertAt) {}

    /** The vertices at which the fragment can be entered, in the order of their priority. */
    final List<Vertex> in = new ArrayList<>();

    final List<Exit> out = new ArrayList<>();

    /** The priority of skipping the fragment: the index in {@link #in} at which an edge that skips it goes. */
    int k;

    private Fragment(int k) {
        this.k = k;
    }

    static Fragment empty() {
        return new Fragment(0);
    }

    static Fragment atom(Vertex vertex) {
        Fragment atom = new Fragment(NOT_SKIPPABLE);
        atom.in.add(vertex);
        atom.out.add(new Exit(vertex, 0));
        return atom;
    }

    boolean isSkippable() {
        return k != NOT_SKIPPABLE;
    }

    /** A? or A?? */
    Fragment optional(boolean lazy) {
        k = lazy ? 0 : Math.min(k, in.size());
        return this;
    }

    /**
     * A+ or A+?: connects each exit back to the entries. A greedy loop then moves each insertion point past the new
     * edges, so that leaving is tried after repeating.
     */
    Fragment plus(boolean lazy, BiConsumer<Vertex, Vertex> added) {
        connect(in, added);
        out.replaceAll(exit -> new Exit(exit.vertex, exit.insertAt + (lazy ? 0 : in.size())));
        return this;
    }

    /** A|B */
    Fragment or(Fragment b) {
        if (!isSkippable() && b.isSkippable()) {
            k = in.size() + b.k;
        }
        in.addAll(b.in);
        out.addAll(b.out);
        return this;
    }

    /**
     * AB: connects each exit of A to the entries of B. If B can be skipped, an exit ⟨v, s⟩ of A stays an exit, as ⟨v, s
     * + B.k⟩. The paper misprints that place as |v.Out| + B.k.
     */
    Fragment then(Fragment b, BiConsumer<Vertex, Vertex> added) {
        connect(b.in, added);
        List<Exit> skipping = b.isSkippable()
                ? out.stream()
                        .map(exit -> new Exit(exit.vertex, exit.insertAt + b.k))
                        .toList()
                : List.of();
        out.clear();
        out.addAll(b.out);
        out.addAll(skipping);
        if (isSkippable()) {
            in.addAll(k, b.in);
        }
        k = isSkippable() && b.isSkippable() ? k + b.k : NOT_SKIPPABLE;
        return this;
    }

    private void connect(List<Vertex> targets, BiConsumer<Vertex, Vertex> added) {
        for (Exit exit : out) {
            targets.forEach(target -> added.accept(exit.vertex, target));
            exit.vertex.edges.addAll(exit.insertAt, targets);
        }
    }
}
