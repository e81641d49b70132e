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

    /** Any text after this edit; the same object if it changes nothing. */
    public String applyTo(String text) {
        return span.isEmpty() && replacement.isEmpty()
                ? text
                : text.substring(0, span.start()) + replacement + text.substring(span.end());
    }

    /** How much longer it makes a text. */
    public int growth() {
        return replacement.length() - span.length();
    }

    /** The pattern after edits that do not overlap. An edit inside a quote closes the quote round itself. */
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

    /** Any text after edits that do not overlap. */
    public static String apply(String source, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : inOrder(edits)) {
            result.append(source, copied, edit.span.start()).append(edit.replacement);
            copied = edit.span.end();
        }
        return result.append(source, copied, source.length()).toString();
    }

    /** From left to right. Insertions at one offset keep their order, and come before a replacement that starts there. */
    public static List<TextEdit> inOrder(List<TextEdit> edits) {
        List<TextEdit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt((TextEdit edit) -> edit.span.start())
                .thenComparingInt(edit -> edit.span.end()));
        return ordered;
    }

    /** The one edit between two patterns that keeps their longest common beginning and end. */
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
