package io.regmend.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A piece of an NFA with one vertex per symbol and no ε-edges, as in Lightgrep's <i>How Fragments Become an NFA</i>.
 * The order of a vertex's edges is their priority. Each operation uses up its operands.
 */
final class Fragment {
    /** The paper's k = ∅. As the largest int, it is also the +∞ that the rule for {@code ?} takes it for. */
    static final int NOT_SKIPPABLE = Integer.MAX_VALUE;

    /** A vertex by which the fragment is left, and where in its edges a new edge goes. */
    record Exit(Vertex vertex, int insertAt) {}

    /** The vertices by which it is entered. */
    final List<Vertex> in = new ArrayList<>();

    final List<Exit> out = new ArrayList<>();

    /** Where in {@link #in} an edge that skips the fragment goes. */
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

    /** A+ or A+?. A greedy loop moves each insertion point past its new edges, so that leaving comes after them. */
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

    /** AB. An exit of A that B can be skipped from has s' + B.k, where the paper misprints |v.Out| + B.k. */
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
