package io.regmend.automata;

import io.regmend.symbols.SymbolSet;
import io.regmend.term.Label;
import java.util.ArrayList;
import java.util.List;

/** A vertex of the fragment NFA while it is being built. Every edge into it reads its symbols. */
final class Vertex {
    /** The start, a symbol, a guard that is drawn, or one of the two anchors that are resolved into edges. */
    enum Kind {
        START,
        SYMBOL,
        GUARD,
        TEXT_START,
        TEXT_END
    }

    final Kind kind;
    final Label label;
    final SymbolSet symbols;

    /**
     * The targets of its edges. A target may be here twice, since removing one would shift the insertion points. The
     * finished automaton keeps only the first.
     */
    final List<Vertex> edges = new ArrayList<>();

    boolean accepting;

    /** Its state in the finished automaton, or -1 if it has none. */
    int number = -1;

    Vertex(Kind kind, Label label, SymbolSet symbols) {
        this.kind = kind;
        this.label = label;
        this.symbols = symbols;
    }

    boolean isResolvedAway() {
        return kind == Kind.TEXT_START || kind == Kind.TEXT_END;
    }
}
