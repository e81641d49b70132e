package io.regmend.flavor.java;

import io.regmend.flavor.shared.Cursor;
import io.regmend.symbols.Ascii;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A position in a Java pattern, with the flags in force there.
 *
 * <p>The cursor skips two things that Java allows between any two characters. One is the markers of a {@code \Q…\E}
 * quote. The other is white space and comments, under the x flag.
 */
final class JavaCursor implements Cursor {

    /** A bit that is set on a quoted symbol, so that the parser cannot mistake it for an operator. */
    private static final int QUOTED = 1 << 24;

    private final String source;

    private final List<Span> quotes = new ArrayList<>();
    private final int[] symbols;
    private final int[] offsets;
    private Consumer<Span> comments = comment -> {};
    private int size;
    private int index;
    private int end;
    private Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private final NavigableMap<Integer, Set<Flag>> flagsFrom = new TreeMap<>();
    private boolean everCommented;

    /** A position to come back to. */
    record Mark(int index, int end) {}

    JavaCursor(String source) {
        this.source = source;

        this.symbols = new int[source.length()];
        this.offsets = new int[source.length()];
        int at = 0;
        while (at < source.length()) {
            if (source.startsWith("\\Q", at)) {
                at = addQuote(at + 2);
            } else {
                boolean escape = source.charAt(at) == '\\' && at + 1 < source.length();
                at = add(escape ? add(at, 0) : at, 0);
            }
        }
    }

    static String withoutEmptyQuotes(String pattern) {
        StringBuilder kept = new StringBuilder();
        int copied = 0;
        for (Span quote : new JavaCursor(pattern).quotes) {
            if (quote.isEmpty()) {
                kept.append(pattern, copied, quote.start() - 2);
                copied = Math.min(pattern.length(), quote.end() + 2);
            }
        }
        return kept.append(pattern, copied, pattern.length()).toString();
    }

    /** The plain code point of a result of {@link #peek} or {@link #next}. */
    static int unquoted(int symbol) {
        return symbol & ~QUOTED;
    }

    void reportCommentsTo(Consumer<Span> listener) {
        comments = listener;
    }

    List<Span> quotes() {
        return List.copyOf(quotes);
    }

    Set<Flag> flags() {
        return flags;
    }

    void setFlags(Set<Flag> newFlags) {
        flags = newFlags;
        flagsFrom.put(end, newFlags);
        everCommented |= has(Flag.COMMENTS);
    }

    /** Maps each offset where the flags were set to the flags in force from there on. */
    NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return flagsFrom;
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    boolean everCommented() {
        return everCommented;
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public int peek() {
        if (has(Flag.COMMENTS)) {
            skipSpaceAndComments();
        }
        return peekRaw(0);
    }

    /** Looks ahead without skipping white space, even under the x flag. */
    int peekRaw(int ahead) {
        return index + ahead < size ? symbols[index + ahead] : END;
    }

    @Override
    public int next() {
        peek();
        return nextRaw();
    }

    int nextRaw() {
        if (index == size) {
            return END;
        }
        end = offsets[index] + Character.charCount(unquoted(symbols[index]));
        return symbols[index++];
    }

    @Override
    public int start() {
        return peek() == END ? source.length() : offsets[index];
    }

    @Override
    public int end() {
        return end;
    }

    Mark mark() {
        return new Mark(index, end);
    }

    void reset(Mark mark) {
        index = mark.index;
        end = mark.end;
    }

    private void skipSpaceAndComments() {
        while (index < size) {
            if (symbols[index] == '#') {
                int start = offsets[index];
                while (index < size && !endsComment(unquoted(symbols[index]))) {
                    index++;
                }
                comments.accept(new Span(start, index < size ? offsets[index] : source.length()));
                if (index < size && Ascii.SPACE.contains(unquoted(symbols[index]))) {
                    index++;
                }
            } else if (Ascii.SPACE.contains(symbols[index])) {
                index++;
            } else {
                return;
            }
        }
    }

    private boolean endsComment(int symbol) {
        return symbol == 0 || JavaClasses.lineTerminators(flags).contains(symbol);
    }

    private int addQuote(int start) {
        int closer = source.indexOf("\\E", start);
        int stop = closer < 0 ? source.length() : closer;
        quotes.add(new Span(start, stop));
        int at = start;
        while (at < stop) {
            // Java leaves a quoted letter as it is, and a digit too unless it comes first.
            boolean plain =
                    Ascii.LETTER.contains(source.charAt(at)) || (at > start && Ascii.DIGIT.contains(source.charAt(at)));
            at = add(at, plain ? 0 : QUOTED);
        }
        return stop + 2;
    }

    private int add(int at, int mark) {
        int symbol = source.codePointAt(at);
        offsets[size] = at;
        symbols[size++] = symbol | mark;
        return at + Character.charCount(symbol);
    }
}
