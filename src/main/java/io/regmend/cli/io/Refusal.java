package io.regmend.cli.io;

import io.regmend.cli.terminal.Excerpt;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.List;

/** Why a command cannot do what was asked. The message is meant for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Sentence> details;

    public Refusal(String message) {
        this(message, List.of());
    }

    public Refusal(String message, List<Sentence> details) {
        super(message, null, false, false);
        this.details = details;
    }

    public Refusal(String pattern, PatternException cause) {
        this(cause.getMessage(), pattern, cause.span());
    }

    /** A refusal that shows the pattern, with carets under the place at fault. */
    public Refusal(String message, String pattern, Span place) {
        this(message, new Excerpt(pattern).marked(List.of(place), Sentence.Style.FAULT));
    }

    /** The lines to show under the message. */
    List<Sentence> details() {
        return details;
    }
}
