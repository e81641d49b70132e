package io.regmend.cli.batch;

import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;

/** A fault in one of the patterns of a request that has several. */
final class FieldException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final PatternException.Kind kind;
    private final transient Span span;

    FieldException(String field, PatternException.Kind kind, Span span, String message) {
        super(message, null, false, false);
        this.field = field;
        this.kind = kind;
        this.span = span;
    }

    String field() {
        return field;
    }

    PatternException.Kind kind() {
        return kind;
    }

    Span span() {
        return span;
    }
}
