package io.regmend.syntax;

import io.regmend.words.Visible;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes the syntax of java.util.regex.
 *
 * @param commented whether the x flag is on anywhere in the pattern, so that a space or # needs a backslash
 */
public record JavaNotation(boolean commented) implements Notation {
    private static final String SPECIAL = "\\.[{()*+?^$|";
    private static final String SPECIAL_IN_CLASS = "\\[]^-&";
    private static final int LAST_BYTE = 0xFF;

    @Override
    public String literal(int symbol) {
        return escaped(symbol, SPECIAL);
    }

    @Override
    public String or() {
        return "|";
    }

    @Override
    public String empty() {
        return "";
    }

    @Override
    public String open() {
        return "(?:";
    }

    @Override
    public String repeat(String operand, Quantifier quantifier) {
        return operand
                + counts(quantifier)
                + switch (quantifier.greed()) {
                    case GREEDY -> "";
                    case LAZY -> quantifier.min() == 1 && quantifier.max() == 1 ? "" : "?";
                    case POSSESSIVE -> quantifier.min() == 1 && quantifier.max() == 1 ? "{1}+" : "+";
                };
    }

    @Override
    public String anyOf(SymbolSet symbols) {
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
    public Optional<String> anyLetter() {
        return Optional.of("\\p{L}");
    }

    @Override
    public String textEnd() {
        return "\\z";
    }

    @Override
    public boolean hasClassesAndCounts() {
        return true;
    }

    @Override
    public String members(SymbolSet symbols) {
        StringBuilder members = new StringBuilder();
        for (SymbolSet.Range range : symbols.ranges()) {
            members.append(escaped(range.first(), SPECIAL_IN_CLASS));
            if (range.last() > range.first()) {
                members.append(range.last() > range.first() + 1 ? "-" : "");
                members.append(escaped(range.last(), SPECIAL_IN_CLASS));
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

    private String escaped(int symbol, String special) {
        int control = "\t\n\r\f".indexOf(symbol);
        if (control >= 0) {
            return "\\" + "tnrf".charAt(control);
        }
        if (special.indexOf(symbol) >= 0 || (commented && (symbol == ' ' || symbol == '#'))) {
            return "\\" + Character.toString(symbol);
        }
        if (symbol != ' ' && (Visible.isInvisible(symbol) || !Character.isDefined(symbol))) {
            return String.format(Locale.ROOT, symbol <= LAST_BYTE ? "\\x%02X" : "\\x{%X}", symbol);
        }
        return Character.toString(symbol);
    }
}
