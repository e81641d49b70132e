package io.regmend.flavor.java;

import io.regmend.flavor.shared.BracketNotation;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes the syntax of java.util.regex.
 *
 * @param commented whether the x flag is on anywhere in the pattern, so that a space or # needs a backslash
 */
record JavaNotation(boolean commented) implements BracketNotation {
    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return (inBrackets ? "\\[]^-&" : "\\.[{()*+?^$|").indexOf(symbol) >= 0
                || (commented && (symbol == ' ' || symbol == '#'));
    }

    @Override
    public String numbered(int symbol) {
        return String.format(Locale.ROOT, "\\x{%X}", symbol);
    }

    @Override
    public Optional<String> anyLetter() {
        return Optional.of("\\p{L}");
    }

    @Override
    public String textEnd() {
        return "\\z";
    }

    @Override
    public boolean repeatsBareAssertions() {
        return true;
    }

    @Override
    public String withoutEmptyQuotes(String pattern) {
        return JavaCursor.withoutEmptyQuotes(pattern);
    }
}
