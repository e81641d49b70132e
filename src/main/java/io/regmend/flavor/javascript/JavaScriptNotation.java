package io.regmend.flavor.javascript;

import io.regmend.flavor.shared.BracketNotation;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.SymbolUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes the syntax of RegExp.
 *
 * @param unicode whether the u flag is on; without it, a character past U+FFFF is two symbols
 * @param sets whether the v flag is on, under which more signs need a backslash in a class
 * @param multiline whether the m flag is on, under which no anchor holds only at the end of the text
 */
record JavaScriptNotation(boolean unicode, boolean sets, boolean multiline) implements BracketNotation {
    private static final SymbolSet PAIRS = SymbolUnit.UTF16.all().complement();

    @Override
    public boolean isSpecial(int symbol, boolean inBrackets) {
        return (inBrackets
                                ? (sets ? "\\[]^-(){}/|&!#$%*+,.:;<=>?@`~" : "\\[]^-")
                                : unicode ? "\\.[]{}()*+?^$|" : "\\.[{()*+?^$|")
                        .indexOf(symbol)
                >= 0;
    }

    /** Under u, a surrogate gets braces, so that it cannot pair up with the next. */
    @Override
    public String numbered(int symbol) {
        return unicode && (!Character.isBmpCodePoint(symbol) || Character.isSurrogate((char) symbol))
                ? String.format(Locale.ROOT, "\\u{%X}", symbol)
                : Character.toString(symbol)
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\u%04X", unit))
                        .collect(Collectors.joining());
    }

    /** Without u, a surrogate pair is put in a group, so that a quantifier after it repeats both halves. */
    @Override
    public String literal(int symbol) {
        String text = BracketNotation.super.literal(symbol);
        return unicode || Character.isBmpCodePoint(symbol) ? text : group(text);
    }

    @Override
    public String literal(String text) {
        return text.codePoints().mapToObj(BracketNotation.super::literal).collect(Collectors.joining());
    }

    @Override
    public String anyOf(SymbolSet symbols) {
        if (unicode || symbols.size() == 1) {
            return BracketNotation.super.anyOf(symbols);
        }
        boolean negated = symbols.contains(Character.MAX_VALUE);
        return BracketNotation.super.anyOf(negated ? symbols.union(PAIRS) : units(symbols));
    }

    @Override
    public String members(SymbolSet symbols) {
        return BracketNotation.super.members(unicode ? symbols : units(symbols));
    }

    @Override
    public Optional<String> anyLetter() {
        return unicode ? Optional.of("\\p{L}") : Optional.empty();
    }

    @Override
    public String textEnd() {
        return multiline ? "(?![\\s\\S])" : "$";
    }

    /** Replaces each symbol past U+FFFF by its two surrogates, because without u a class holds only UTF-16 units. */
    private static SymbolSet units(SymbolSet symbols) {
        SymbolSet units = symbols.minus(PAIRS);
        for (SymbolSet.Range pairs : symbols.intersection(PAIRS).ranges()) {
            char high = Character.highSurrogate(pairs.first());
            char lastHigh = Character.highSurrogate(pairs.last());
            units = units.union(SymbolSet.range(high, lastHigh))
                    .union(
                            high == lastHigh
                                    ? SymbolSet.range(
                                            Character.lowSurrogate(pairs.first()), Character.lowSurrogate(pairs.last()))
                                    : SymbolSet.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE));
        }
        return units;
    }
}
