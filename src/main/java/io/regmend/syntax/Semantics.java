package io.regmend.syntax;

import io.regmend.symbols.SymbolUnit;
import java.util.Set;

/** The rules of matching that differ between dialects, and that a parser cannot write into the nodes. */
public record Semantics(Rounds rounds, SymbolUnit unit, Set<Quirk> quirks) {
    /** What only some engines do. */
    public enum Quirk {
        /** A backreference to a group that holds nothing matches the empty word, and does not fail. */
        UNSET_GROUP_IS_EMPTY,
        /** A lookbehind is matched from right to left, which decides what its groups hold. */
        LOOKBEHIND_READS_BACKWARDS,
        /** A search tries only the position at which it starts. */
        STICKY,
        /** After an empty match, a search first tries for a longer match at the same position before it moves on. */
        RETRIES_EMPTY_MATCH,
        /** An empty match right after another match is passed over. */
        NO_EMPTY_MATCH_AFTER_A_MATCH,
        /** {@code \R} never gives back the line feed of CR LF. */
        LINE_BREAK_IS_ATOMIC
    }

    public boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }
}
