package io.regmend.flavor.java;

import io.regmend.flavor.shared.PerlNotation;

/**
 * Writes the syntax of java.util.regex.
 *
 * @param commented whether the x flag is on anywhere in the pattern, so that a space or # needs a backslash
 */
record JavaNotation(boolean commented) implements PerlNotation {
    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return (inBrackets ? "\\[]^-&" : "\\.[{()*+?^$|").indexOf(symbol) >= 0
                || (commented && (symbol == ' ' || symbol == '#'));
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
