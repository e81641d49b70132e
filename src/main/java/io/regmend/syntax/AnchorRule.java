package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;
import java.util.List;

/** Decides an anchor or a word boundary as one flavor does, with the flags already taken into account. */
public interface AnchorRule {
    /** What an anchor can tell of a symbol beside it. */
    enum Neighbour {
        LINE_FEED,
        RETURN,
        OTHER_LINE_BREAK,
        WORD_SYMBOL,
        OTHER,
        /** A combining mark, such as an accent. The anchor looks through it, to the symbol that it sits on. */
        MARK
    }

    AnchorKind kind();

    boolean holds(AnchoredText text, int at);

    /**
     * What the anchor sees in a symbol. Symbols with the same answer may share a cached step. So if {@link #holds}
     * treats two symbols differently, their answers must differ.
     */
    Neighbour sees(int symbol);

    /**
     * What {@link #sees} tells apart, as sets, for building automata. Two symbols that are in the same sets are alike
     * to the anchor.
     */
    List<SymbolSet> distinctions();

    /** Whether it {@link #sees} a combining mark as a {@link Neighbour#MARK}. */
    default boolean looksThroughMarks() {
        return false;
    }
}
