package io.regmend.syntax.literal;

import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.stream.Stream;

/** A replacement that the flavor's real engine rejects, with the place in it that is at fault. */
public final class ReplacementException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    private final transient Span span;

    /** The text at the span is the first argument of the message. */
    public ReplacementException(String source, Span span, String key, Object... more) {
        super(words(source, span, key, more));
        this.span = span;
    }

    public Span span() {
        return span;
    }

    private static String words(String source, Span span, String key, Object... more) {
        String covered = Visible.head(source, span.start(), span.end(), LONGEST_QUOTE);
        return Messages.of("replacement")
                .text(key, Stream.concat(Stream.of(covered), Stream.of(more)).toArray());
    }
}
