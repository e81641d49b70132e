package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.PerlNotation;
import io.regmend.symbols.SymbolSet;

/**
 * Writes the syntax of PCRE2.
 *
 * @param commented whether the x flag is on anywhere in the pattern, so that a space or # needs a backslash
 */
record PcreNotation(boolean commented, boolean ungreedy) implements PerlNotation {
    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return inBrackets
                ? "\\[]^-".indexOf(symbol) >= 0
                : "\\.[{()*+?^$|".indexOf(symbol) >= 0 || (commented && (symbol == ' ' || symbol == '#'));
    }

    /** Leaves out the surrogates, because PCRE2 rejects an escape for one. */
    @Override
    public String members(SymbolSet symbols) {
        return PerlNotation.super.members(symbols.minus(PcreClasses.SURROGATES));
    }

    /** Wrapping a repeated lookaround in a group could cost a lookbehind its fixed length. */
    @Override
    public boolean repeatsBareLookarounds() {
        return true;
    }
}
