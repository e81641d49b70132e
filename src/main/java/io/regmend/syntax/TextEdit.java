package io.regmend.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces one span of a pattern, and leaves all else as it was typed. */
public record TextEdit(Span span, String replacement) {
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(Span.at(offset), text);
    }

    public static TextEdit delete(Span span) {
        return new TextEdit(span, "");
    }

    /** Applies this edit to a text. An empty edit returns the same object. */
    public String applyTo(String text) {
        return span.isEmpty() && replacement.isEmpty()
                ? text
                : text.substring(0, span.start()) + replacement + text.substring(span.end());
    }

    /** How much longer it makes a text. */
    public int growth() {
        return replacement.length() - span.length();
    }

    /**
     * Applies edits that do not overlap to a pattern. An edit inside {@code \Q…\E} ends the quote before its new text
     * and reopens it after, so that the new text is read as syntax.
     */
    public static String apply(SyntaxTree tree, List<TextEdit> edits) {
        if (tree.quotes().isEmpty()) {
            return apply(tree.source(), edits);
        }
        List<TextEdit> unquoted = edits.stream()
                .map(edit -> new TextEdit(
                        edit.span,
                        (tree.isQuoted(edit.span.start()) ? "\\E" : "")
                                + edit.replacement
                                + (tree.isQuoted(edit.span.end()) ? "\\Q" : "")))
                .toList();
        return tree.notation().withoutEmptyQuotes(apply(tree.source(), unquoted));
    }

    /** Applies edits that do not overlap to a plain text. */
    public static String apply(String source, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : inOrder(edits)) {
            result.append(source, copied, edit.span.start()).append(edit.replacement);
            copied = edit.span.end();
        }
        return result.append(source, copied, source.length()).toString();
    }

    /**
     * Sorts edits from left to right. Insertions at one offset keep their order, and come before a replacement that
     * starts there.
     */
    public static List<TextEdit> inOrder(List<TextEdit> edits) {
        List<TextEdit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt((TextEdit edit) -> edit.span.start())
                .thenComparingInt(edit -> edit.span.end()));
        return ordered;
    }

    /**
     * The single edit that turns one pattern into another. It keeps their longest common beginning and end, so from
     * {@code abc} to {@code axc} it replaces only the b.
     */
    public static TextEdit between(String before, String after) {
        if (before.equals(after)) {
            return insert(before.length(), "");
        }
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.codePointAt(head) == after.codePointAt(head)) {
            head += Character.charCount(before.codePointAt(head));
        }
        int tail = 0;
        while (head + tail < shorter
                && before.codePointBefore(before.length() - tail) == after.codePointBefore(after.length() - tail)) {
            tail += Character.charCount(before.codePointBefore(before.length() - tail));
        }
        return new TextEdit(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }
}
