package io.regmend.syntax;

import java.util.stream.Collectors;

/** Writes textbook syntax. It has only the star, so other quantifiers are written out. */
record TextbookNotation(String or, String empty) implements Notation {
    @Override
    public String literal(int symbol) {
        return (TextbookParser.isSpecial(symbol) ? "\\" : "") + Character.toString(symbol);
    }

    @Override
    public String open() {
        return "(";
    }

    @Override
    public String repeat(String operand, Quantifier quantifier) {
        String required = operand.repeat(quantifier.min());
        if (quantifier.isUnbounded()) {
            return required + operand + "*";
        }
        return quantifier.max() == 0
                ? empty
                : required + group(bare(operand) + or + empty).repeat(quantifier.max() - quantifier.min());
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
    public boolean hasClassesAndCounts() {
        return false;
    }

    /** An operand is one symbol or one group, and as an alternative needs no brackets of its own. */
    private static String bare(String operand) {
        return operand.length() > "()".length() && operand.startsWith("(")
                ? operand.substring(1, operand.length() - 1)
                : operand;
    }
}
