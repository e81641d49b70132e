package io.regmend.flavor.shared;

import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Arrays;
import java.util.stream.Stream;

/** A position in a pattern. A cursor may skip what a flavor allows between any two symbols, such as comments. */
public interface Cursor {
    /** Returned in place of a symbol at the end of the pattern. */
    int END = -1;

    String source();

    /** The next symbol that is not skipped, or {@link #END}. */
    int peek();

    int next();

    /** The offset of the next symbol that is not skipped. */
    int start();

    /** The offset after the last symbol read. */
    int end();

    /** Reads a symbol if it is next. */
    default boolean skip(int symbol) {
        return peek() == symbol && next() == symbol;
    }

    default Span spanFrom(int start) {
        return new Span(start, end());
    }

    /** A syntax error from {@code start} up to the cursor. The text of that span is the message's first argument. */
    default PatternException error(int start, String key, Object... more) {
        Object covered = Sentence.code(Visible.head(source(), start, end(), 40));
        return PatternException.syntax(
                spanFrom(start),
                key,
                Stream.concat(Stream.of(covered), Arrays.stream(more)).toArray());
    }
}
