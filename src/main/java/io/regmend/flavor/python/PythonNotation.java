package io.regmend.flavor.python;

import io.regmend.flavor.shared.BracketNotation;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes the syntax of Python's re module.
 *
 * @param commented whether the x flag is on anywhere in the pattern, so that a space or # needs a backslash
 */
record PythonNotation(boolean commented) implements BracketNotation {
    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return inBrackets
                ? "\\[]^-".indexOf(symbol) >= 0
                : "\\.[{()*+?^$|".indexOf(symbol) >= 0 || (commented && (symbol == ' ' || symbol == '#'));
    }

    @Override
    public String numbered(int symbol) {
        return String.format(Locale.ROOT, Character.isBmpCodePoint(symbol) ? "\\u%04X" : "\\U%08X", symbol);
    }

    @Override
    public String named(String name) {
        return "(?P<" + name + ">";
    }

    @Override
    public String reference(String name) {
        return "(?P=" + name + ")";
    }

    /** Python has no {@code \p{L}}. The nearest thing that also works inside brackets is {@code \w}. */
    @Override
    public Optional<String> anyLetter() {
        return Optional.of("\\w");
    }

    @Override
    public String textEnd() {
        return "\\Z";
    }
}
