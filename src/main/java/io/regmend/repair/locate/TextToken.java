package io.regmend.repair.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A piece of a text as a person reads it. */
public record TextToken(Kind kind, String text) {
    /** A sign is a single symbol. A word, a number or a space is a whole run. */
    public enum Kind {
        WORD,
        NUMBER,
        SPACE,
        SIGN
    }

    public static List<TextToken> in(String text) {
        List<TextToken> tokens = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            Kind kind = kindOf(text.codePointAt(start));
            int end = text.offsetByCodePoints(start, 1);
            while (kind != Kind.SIGN && end < text.length() && kindOf(text.codePointAt(end)) == kind) {
                end = text.offsetByCodePoints(end, 1);
            }
            tokens.add(new TextToken(kind, text.substring(start, end)));
            start = end;
        }
        return tokens;
    }

    public static Kind kindOf(int symbol) {
        if (symbol >= '0' && symbol <= '9') {
            return Kind.NUMBER;
        }
        if (Character.isLetter(symbol) || isMark(symbol)) {
            return Kind.WORD;
        }
        return Character.isWhitespace(symbol) || Character.isSpaceChar(symbol) ? Kind.SPACE : Kind.SIGN;
    }

    /** An accent or a vowel sign, which belongs to the letter before it. */
    public static boolean isMark(int symbol) {
        int type = Character.getType(symbol);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** Whether a symbol stands between words and numbers. */
    public static boolean separates(int symbol) {
        return kindOf(symbol) == Kind.SIGN || kindOf(symbol) == Kind.SPACE;
    }

    /** Whether an offset lies inside a word or a number. */
    public static boolean cuts(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && !separates(text.codePointAt(offset))
                && kindOf(text.codePointBefore(offset)) == kindOf(text.codePointAt(offset));
    }

    /** The signs and spaces that a text begins with. */
    public static String lead(String text) {
        return text.substring(0, text.offsetByCodePoints(0, (int)
                text.codePoints().takeWhile(TextToken::separates).count()));
    }

    /** The signs and spaces that a text ends with. */
    public static String trail(String text) {
        return new StringBuilder(lead(new StringBuilder(text).reverse().toString()))
                .reverse()
                .toString();
    }

    public static boolean isNumber(String text) {
        return !text.isEmpty() && text.chars().allMatch(symbol -> kindOf(symbol) == Kind.NUMBER);
    }

    public boolean separates() {
        return kind == Kind.SIGN || kind == Kind.SPACE;
    }

    /** How many things a person sees in a text. A code such as {@code 3fa9} is one. */
    public static int count(String text) {
        List<TextToken> tokens = in(text);
        return (int) IntStream.range(0, tokens.size())
                .filter(i ->
                        i == 0 || tokens.get(i).separates() || tokens.get(i - 1).separates())
                .count();
    }

    /** Whether a word's first or last three letters occur in another text, as with TwitterBot and Googlebot. */
    public static boolean areAkin(String word, String other) {
        int shared = 3;
        String lower = word.toLowerCase(Locale.ROOT);
        return lower.length() >= shared
                && Stream.of(lower.substring(0, shared), lower.substring(lower.length() - shared))
                        .anyMatch(end -> end.chars().allMatch(Character::isLetter)
                                && other.toLowerCase(Locale.ROOT).contains(end));
    }
}
