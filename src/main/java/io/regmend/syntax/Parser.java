package io.regmend.syntax;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Reads one pattern, once. */
public interface Parser {
    /** Throws a {@link PatternException} for a syntax error or unsupported syntax. */
    SyntaxTree parse();

    /** The tokens as far as the pattern can be read. Call this instead of {@link #parse}, not after it. */
    List<Token> tokensUpToError();

    /** After parsing: each offset at which the flags change, with the new flags. Offset 0 has those of the dialect. */
    default NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return new TreeMap<>(Map.of(0, Set.of()));
    }
}
