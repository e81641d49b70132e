package io.regmend.flavor.go;

import io.regmend.flavor.shared.BracketNotation;
import java.util.Locale;
import java.util.Optional;

/** Writes the syntax of Go's regexp. */
record GoNotation(boolean ungreedy) implements BracketNotation {
    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return (inBrackets ? "\\[]^-" : "\\.[{()*+?^$|").indexOf(symbol) >= 0;
    }

    @Override
    public String numbered(int symbol) {
        return String.format(Locale.ROOT, "\\x{%X}", symbol);
    }

    @Override
    public String named(String name) {
        return "(?P<" + name + ">";
    }

    @Override
    public boolean has(Construct construct) {
        return construct != Construct.LOOKAROUND;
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
}
