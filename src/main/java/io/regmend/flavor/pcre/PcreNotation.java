package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.BracketNotation;
import io.regmend.symbols.SymbolSet;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes the syntax of PCRE2.
 *
 * @param commented whether the x flag is on anywhere in the pattern, so that a space or # needs a backslash
 */
record PcreNotation(boolean commented, boolean ungreedy) implements BracketNotation {
    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return inBrackets
                ? "\\[]^-".indexOf(symbol) >= 0
                : "\\.[{()*+?^$|".indexOf(symbol) >= 0 || (commented && (symbol == ' ' || symbol == '#'));
    }

    /** An escape for a surrogate is an error. */
    @Override
    public String members(SymbolSet symbols) {
        return BracketNotation.super.members(symbols.minus(PcreClasses.SURROGATES));
    }

    @Override
    public String numbered(int symbol) {
        return String.format(Locale.ROOT, "\\x{%X}", symbol);
    }

    @Override
    public Optional<String> anyLetter() {
        return Optional.of("\\p{L}");
    }

    /** In brackets, a repeated lookaround would no longer have one length. */
    @Override
    public boolean repeatsBareLookarounds() {
        return true;
    }

    @Override
    public String textEnd() {
        return "\\z";
    }
}
