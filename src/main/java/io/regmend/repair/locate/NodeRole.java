package io.regmend.repair.locate;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;

/** The role that a node of a pattern has for a person who reads it. */
public enum NodeRole {
    /** A letter or digit that stands for itself, perhaps optional or in either case. */
    LETTER,
    /** Matches only digits, but not just one fixed digit: {@code \d+} or {@code [0-5]}. */
    DIGITS,
    /** Matches only a few signs or spaces: {@code [-/]} or {@code \s*}. */
    SEPARATOR,
    /** An anchor, a lookaround or a switch of flags, which reads no symbol. */
    GUARD,
    OTHER;

    private static final int MOST_SIGNS = 32;

    public static NodeRole of(Node node) {
        if (node instanceof Node.Anchor
                || node instanceof Node.FlagSwitch
                || (node instanceof Node.Group group && group.kind().isLookaround())) {
            return GUARD;
        }
        if (node instanceof Node.Repeat repeat) {
            NodeRole body = of(repeat.body());
            boolean ofOneSymbol = repeat.body().children().isEmpty();
            if (body == LETTER && !repeat.quantifier().isOptional()) {
                return repeat.body().oneOf().filter(NodeRole::areDigits).isPresent() ? DIGITS : OTHER;
            }
            return ofOneSymbol ? body : OTHER;
        }
        return node.oneOf().map(symbols -> of(node, symbols)).orElse(OTHER);
    }

    /** Whether all the symbols are digits. Those of other scripts count too, since {@code \d} may include them. */
    public static boolean areDigits(SymbolSet symbols) {
        return symbols.overlaps(Ascii.DIGIT) && symbols.symbols().allMatch(Character::isDigit);
    }

    private static NodeRole of(Node node, SymbolSet symbols) {
        if (symbols.isEmpty()) {
            return OTHER;
        }
        if (symbols.size() <= MOST_SIGNS && symbols.symbols().allMatch(TextToken::separates)) {
            return SEPARATOR;
        }
        int letter = Character.toLowerCase(symbols.first());
        if (node instanceof Node.Literal
                || symbols.symbols().allMatch(symbol -> Character.toLowerCase(symbol) == letter)) {
            return LETTER;
        }
        return areDigits(symbols) ? DIGITS : OTHER;
    }
}
