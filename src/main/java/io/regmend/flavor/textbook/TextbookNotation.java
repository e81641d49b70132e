package io.regmend.flavor.textbook;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes textbook syntax. It has only the star, so other quantifiers are written out.
 *
 * @param powers how the pattern writes its counts, if it has any
 */
record TextbookNotation(String or, String empty, SymbolSet courseSigns, Optional<TextbookPowers> powers)
        implements Notation {
    @Override
    public String literal(int symbol) {
        boolean isSign = TextbookParser.isSpecial(symbol) || courseSigns.contains(symbol);
        return (isSign ? "\\" : "") + Character.toString(symbol);
    }

    @Override
    public String open() {
        return "(";
    }

    @Override
    public String repeat(String operand, Quantifier quantifier) {
        if (powers.isPresent() && quantifier.equals(Quantifier.PLUS)) {
            return operand + powers.get().plus();
        }
        String required = times(operand, quantifier.min());
        if (quantifier.isUnbounded()) {
            return required + operand + "*";
        }
        return quantifier.max() == 0
                ? operand.isEmpty() ? powers.map(style -> style.power(0)).orElse(empty) : empty
                : required + times(group(bare(operand) + or + empty), quantifier.max() - quantifier.min());
    }

    @Override
    public String anyOf(SymbolSet symbols) {
        return switch (symbols.size()) {
            case 0 -> "∅";
            case 1 -> literal(symbols.first());
            default -> group(members(symbols));
        };
    }

    @Override
    public String members(SymbolSet symbols) {
        return symbols.symbols().mapToObj(this::literal).collect(Collectors.joining(or));
    }

    @Override
    public boolean has(Construct construct) {
        return false;
    }

    private String times(String operand, int count) {
        return powers.isPresent() && count > 1 ? operand + powers.get().power(count) : operand.repeat(count);
    }

    /** Strips the outer brackets, which an alternative does not need. An operand is one symbol or one group. */
    private static String bare(String operand) {
        return operand.length() > "()".length() && operand.startsWith("(")
                ? operand.substring(1, operand.length() - 1)
                : operand;
    }
}
