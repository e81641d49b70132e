package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;

/** A text as an anchor looks at it. Not thread-safe. */
public final class AnchoredText {
    /** Stands for the symbol before the start or after the end of the text. No set contains it. */
    public static final int NOTHING = -1;

    private final String text;
    private int previousMatchEnd;

    // The last run of combining marks that was looked through, so that a long one is walked only once.
    private int marksFrom;
    private int marksTo;

    public AnchoredText(String text) {
        this.text = text;
    }

    public static boolean isMark(int symbol) {
        return Character.getType(symbol) == Character.NON_SPACING_MARK;
    }

    public int length() {
        return text.length();
    }

    public int before(int at) {
        return at > 0 ? text.codePointBefore(at) : NOTHING;
    }

    public int after(int at) {
        return at < text.length() ? text.codePointAt(at) : NOTHING;
    }

    /** Whether exactly one of the two symbols beside a position is in the set, as at a word boundary. */
    public boolean isEdgeOf(SymbolSet symbols, int at) {
        return symbols.contains(before(at)) != symbols.contains(after(at));
    }

    /** The symbol that the combining mark at a position sits on. */
    public int baseOfMark(int at) {
        int from = at;
        while (from > 0 && isMark(text.codePointBefore(from))) {
            from = from > marksFrom && from <= marksTo ? marksFrom : text.offsetByCodePoints(from, -1);
        }
        marksFrom = from;
        marksTo = at;
        return before(from);
    }

    public int previousMatchEnd() {
        return previousMatchEnd;
    }

    public void setPreviousMatchEnd(int position) {
        previousMatchEnd = position;
    }
}
