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

    /** In place of {@link #parse}: the tokens as far as the pattern can be read. */
    List<Token> tokensUpToError();

    /** After parsing: the flags from each offset on at which they change. The first entry has the options. */
    default NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return new TreeMap<>(Map.of(0, Set.of()));
    }
}
