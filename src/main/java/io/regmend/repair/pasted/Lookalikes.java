package io.regmend.repair.pasted;

import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.StringPiece;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells code from an ordinary pattern about quotes, slashes or calls, such as {@code "(.*?)"}. */
final class Lookalikes {
    /** No program keeps a pattern that only says "anything". */
    private static final Pattern ANYTHING = Pattern.compile("(\\((\\?P?<\\w+>|\\?:)?)?\\.[*+]\\??\\)?");

    private static final Pattern DOUBLED_BACKSLASH = Pattern.compile("(?<!\\\\)\\\\\\\\[dDwWsSbBp]");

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

    /** For {@code DATE_RE = "…"}, but not for {@code version = "…"}, which may be a pattern for a line of settings. */
    static boolean isNameOfPattern(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of("regex", "pattern").anyMatch(lower::contains)
                || name.endsWith("Re")
                || Stream.of(lower.split("_", -1)).anyMatch(List.of("re", "rx", "pat")::contains);
    }

    /** For literals with nothing round them. */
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

    /** A sign of code that a pattern about quotes would not have: an anchor inside them, or a doubled backslash. */
    static boolean hasSignOfCode(Concatenation pattern, String value) {
        return value.startsWith("^")
                || (value.endsWith("$") && !value.endsWith("\\$"))
                || pattern.literals().stream()
                        .anyMatch(literal -> literal.kind() != CodeToken.Kind.SLASHED
                                && DOUBLED_BACKSLASH.matcher(literal.text()).find());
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
        return comment
                || excluded.indexOf(text.charAt(0)) >= 0
                || ANYTHING.matcher(inside).matches();
    }
}
