package io.regmend.words;

import java.util.Locale;

/**
 * Makes invisible symbols visible: a tab is shown as ⇥, and a line feed as ↵. Such symbols cause many puzzling
 * mismatches.
 */
public final class Visible {
    private static final String ELLIPSIS = "…";

    private Visible() {}

    /** True for white space, control and format characters, and halves of surrogate pairs. */
    public static boolean isInvisible(int symbol) {
        return switch (Character.getType(symbol)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }

    /** One symbol on its own. Here a space is shown as ␣, and a combining mark sits on a dotted circle. */
    public static String symbol(int symbol) {
        return switch (symbol) {
            case ' ' -> "␣";
            case '\t' -> "⇥";
            case '\n' -> "↵";
            case '\r' -> "⇤";
            case 0xA0 -> "⍽";
            default -> {
                if (isInvisible(symbol)) {
                    yield String.format(Locale.ROOT, "‹%04X›", symbol);
                }
                String base = Character.getType(symbol) == Character.NON_SPACING_MARK ? "◌" : "";
                yield base + Character.toString(symbol);
            }
        };
    }

    /** A text on one line. Spaces between other symbols stay as they are; those at either end are drawn. */
    public static String text(String text) {
        int first = 0;
        int last = text.length();
        while (first < last && text.charAt(first) == ' ') {
            first++;
        }
        while (last > first && text.charAt(last - 1) == ' ') {
            last--;
        }
        StringBuilder drawn = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int symbol = text.codePointAt(at);
            boolean innerSpace = symbol == ' ' && at >= first && at < last;
            drawn.append(isInvisible(symbol) && !innerSpace ? symbol(symbol) : Character.toString(symbol));
            at += Character.charCount(symbol);
        }
        return drawn.toString();
    }

    /** A text as part of a sentence: its beginning as code, or words for the empty text. */
    public static Sentence quoted(String text, int symbols) {
        return text.isEmpty()
                ? Messages.of("words").sentence("empty")
                : Sentence.code(head(text, 0, text.length(), symbols));
    }

    /** A text as part of a sentence. A long text is cut down to the symbols around an offset. */
    public static Sentence quotedAt(String text, int offset, int symbols) {
        if (text.length() <= symbols || offset <= symbols * 2 / 3) {
            return quoted(text, symbols);
        }
        return Sentence.code(tail(text, 0, offset, symbols / 2) + head(text, offset, text.length(), symbols / 2));
    }

    /** At most the first {@code symbols} of the range, with an ellipsis where it was cut. */
    public static String head(String text, int from, int to, int symbols) {
        int end = from;
        for (int taken = 0; taken < symbols && end < to; taken++) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end < to ? text(text.substring(from, end)) + ELLIPSIS : text(text.substring(from, to));
    }

    /** At most the last {@code symbols} of the range, with an ellipsis where it was cut. */
    public static String tail(String text, int from, int to, int symbols) {
        int start = to;
        for (int taken = 0; taken < symbols && start > from; taken++) {
            start -= Character.charCount(text.codePointBefore(start));
        }
        return start > from ? ELLIPSIS + text(text.substring(start, to)) : text(text.substring(from, to));
    }
}
