package io.regmend.flavor.go;

import io.regmend.flavor.shared.PerlNotation;

/** Writes the syntax of Go's regexp. */
record GoNotation(boolean ungreedy) implements PerlNotation {
    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return (inBrackets ? "\\[]^-" : "\\.[{()*+?^$|").indexOf(symbol) >= 0;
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
    public boolean repeatsBareAssertions() {
        return true;
    }
}
