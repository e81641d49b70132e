package io.regmend.flavor.shared;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.words.Visible;
import java.util.Locale;
import java.util.function.IntFunction;

/** The notation shared by all flavors that write classes in square brackets. They differ mainly in their escapes. */
public interface BracketNotation extends Notation {
    /** Whether a visible symbol or a space needs a backslash. */
    boolean isSpecial(int symbol, boolean inBrackets);

    /** The escape that gives a symbol past U+00FF by its number. */
    String numbered(int symbol);

    /** Whether a quantifier is lazy unless it has a question mark. */
    default boolean ungreedy() {
        return false;
    }

    @Override
    default String literal(int symbol) {
        return escaped(symbol, false);
    }

    @Override
    default String or() {
        return "|";
    }

    @Override
    default String empty() {
        return "";
    }

    @Override
    default String open() {
        return "(?:";
    }

    @Override
    default String repeat(String operand, Quantifier quantifier) {
        boolean once = quantifier.min() == 1 && quantifier.max() == 1;
        return operand
                + counts(quantifier)
                + switch (quantifier.greed()) {
                    case GREEDY -> ungreedy() && !once ? "?" : "";
                    case LAZY -> once || ungreedy() ? "" : "?";
                    case POSSESSIVE -> once ? "{1}+" : "+";
                };
    }

    @Override
    default String anyOf(SymbolSet symbols) {
        if (symbols.size() == 1) {
            return literal(symbols.first());
        }
        if (symbols.equals(SymbolSet.ALL) || symbols.isEmpty()) {
            return symbols.isEmpty() ? "[^\\s\\S]" : "[\\s\\S]";
        }
        return symbols.contains(Character.MAX_CODE_POINT)
                ? "[^" + members(symbols.complement()) + "]"
                : "[" + members(symbols) + "]";
    }

    @Override
    default boolean has(Construct construct) {
        return true;
    }

    @Override
    default String members(SymbolSet symbols) {
        return ranges(symbols, symbol -> escaped(symbol, true));
    }

    @Override
    default String numberedMembers(SymbolSet symbols) {
        return ranges(symbols, symbol -> symbol > 0xFF ? numbered(symbol) : escaped(symbol, true));
    }

    private static String ranges(SymbolSet symbols, IntFunction<String> spelling) {
        StringBuilder members = new StringBuilder();
        for (SymbolSet.Range range : symbols.ranges()) {
            members.append(spelling.apply(range.first()));
            if (range.last() > range.first()) {
                members.append(range.last() > range.first() + 1 ? "-" : "").append(spelling.apply(range.last()));
            }
        }
        return members.toString();
    }

    private static String counts(Quantifier quantifier) {
        int min = quantifier.min();
        if (quantifier.isUnbounded()) {
            return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
        }
        if (min == quantifier.max()) {
            return min == 1 ? "" : "{" + min + "}";
        }
        return quantifier.isOptional() ? "?" : "{" + min + "," + quantifier.max() + "}";
    }

    private String escaped(int symbol, boolean inBrackets) {
        int control = "\t\n\r\f".indexOf(symbol);
        if (control >= 0) {
            return "\\" + "tnrf".charAt(control);
        }
        if (isSpecial(symbol, inBrackets)) {
            return "\\" + Character.toString(symbol);
        }
        if (symbol != ' ' && (Visible.isInvisible(symbol) || !Character.isDefined(symbol))) {
            return symbol <= 0xFF ? String.format(Locale.ROOT, "\\x%02X", symbol) : numbered(symbol);
        }
        return Character.toString(symbol);
    }
}
