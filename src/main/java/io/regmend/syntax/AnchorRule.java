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
        /** It says nothing by itself: the anchor looks through it, to the symbol that it sits on. */
        MARK
    }

    AnchorKind kind();

    boolean holds(AnchoredText text, int at);

    /** Symbols that it sees alike may share a cached step, so it must tell apart all that {@link #holds} does. */
    Neighbour sees(int symbol);

    /** The same as sets, for an automaton: two symbols that are in the same ones are alike to the anchor. */
    List<SymbolSet> distinctions();

    /** Whether it {@link #sees} a combining mark as a {@link Neighbour#MARK}. */
    default boolean looksThroughMarks() {
        return false;
    }
}
