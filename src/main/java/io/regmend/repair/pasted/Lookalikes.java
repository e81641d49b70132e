package io.regmend.repair.pasted;

import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.StringPiece;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells code from an ordinary pattern about quotes, slashes or calls, such as {@code "(.*?)"}. */
final class Lookalikes {
    private Lookalikes() {}

    /** Whether there is regex syntax between the literals. */
    static boolean hasRegexSigns(TokenRun code) {
        return code.has(0, "^")
                || IntStream.range(0, code.size())
                        .anyMatch(at -> code.has(at, "(", "?")
                                || code.has(at, "[", "^")
                                || code.has(at, ".", "+")
                                || (code.has(at, ".", "*") && !code.has(at + 2, ";")));
    }

    /**
     * True for {@code DATE_RE}. False for {@code version}, as {@code version = "…"} may be a pattern for a settings
     * line.
     */
    static boolean isNameOfPattern(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of("regex", "pattern").anyMatch(lower::contains)
                || name.endsWith("Re")
                || Stream.of(lower.split("_", -1)).anyMatch(List.of("re", "rx", "pat")::contains);
    }

    /** Whether a bare literal is more likely a pattern that matches quotes or slashes, such as {@code "[^"]*"}. */
    static boolean isAboutDelimiters(TokenRun expression, Concatenation pattern) {
        boolean bracketed = expression.has(0, "(") && !expression.text().contains("\n");
        boolean tight = IntStream.range(0, expression.size())
                .anyMatch(at ->
                        expression.has(at, "+") && expression.gapBefore(at + 1).isEmpty());
        boolean partlyKnown = pattern.pieces().stream().anyMatch(piece -> piece.kind() == StringPiece.Kind.UNKNOWN);
        return bracketed
                || (tight && partlyKnown)
                || pattern.literals().stream().anyMatch(Lookalikes::isFiller);
    }

    /**
     * Whether the content shows that the quotes are code. The signs are an anchor, a doubled backslash, {@code \b},
     * {@code \1}, or a count in an f-string.
     */
    static boolean hasSignOfCode(Concatenation pattern) {
        String value = pattern.pieces().stream().map(StringPiece::value).collect(Collectors.joining());
        return value.startsWith("^")
                || (value.endsWith("$") && !value.endsWith("\\$"))
                || IntStream.range(0, pattern.pieces().size()).anyMatch(at -> isSpelledAsCode(pattern.pieces(), at));
    }

    /** True for {@code toMatch} and {@code regex}. False for the {@code com} of {@code example.com(/a/)}. */
    static boolean isNameOfMatching(String call) {
        return isNameOfPattern(call) || call.toLowerCase(Locale.ROOT).contains("match");
    }

    private static boolean isSpelledAsCode(List<StringPiece> pieces, int at) {
        StringPiece piece = pieces.get(at);
        if (piece.kind() != StringPiece.Kind.ESCAPE || piece.span().length() != 2) {
            return piece.kind() == StringPiece.Kind.COUNT;
        }
        String next = at + 1 < pieces.size() ? pieces.get(at + 1).value() : "";
        return piece.value().equals("\\")
                ? next.length() == 1 && "dDwWsSbBp".contains(next)
                : piece.value().chars().anyMatch(symbol -> symbol > 0 && symbol <= '\b');
    }

    /** Whether a pattern is just {@code .*}, {@code (.+?)} or the like. No program would have such a pattern. */
    private static boolean saysAnything(String pattern) {
        int dot = Math.max(0, pattern.indexOf('.'));
        String opener = pattern.substring(0, dot);
        boolean named = opener.startsWith("(?") && opener.indexOf('>') == dot - 1;
        return (named || List.of("", "(", "(?:").contains(opener))
                && List.of(".*", ".+", ".*?", ".+?")
                        .contains(pattern.substring(dot).replace(")", ""));
    }

    /** Whether a literal holds what a pattern puts between two delimiters: anything, or anything but the delimiter. */
    private static boolean isFiller(CodeToken literal) {
        if (literal.pieces().isEmpty()) {
            return false;
        }
        String text = literal.text();
        String inside = text.substring(
                literal.pieces().get(0).span().start() - literal.span().start(),
                literal.pieces().get(literal.pieces().size() - 1).span().end()
                        - literal.span().start());
        int negated = inside.indexOf("[^");
        String excluded = negated < 0 ? "" : inside.substring(negated, Math.max(negated, inside.indexOf(']', negated)));
        boolean comment = text.startsWith("/\\*") && inside.indexOf("\\*", 2) > 0;
        return comment || excluded.indexOf(text.charAt(0)) >= 0 || saysAnything(inside);
    }
}
