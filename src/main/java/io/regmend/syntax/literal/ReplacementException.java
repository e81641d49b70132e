package io.regmend.syntax.literal;

import io.regmend.syntax.Span;

/** A replacement that the flavor's real engine rejects. */
public final class ReplacementException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Replacement.Trap fault;

    public ReplacementException(Replacement.Trap fault) {
        super(fault.words().text());
        this.fault = fault;
    }

    public Replacement.Trap fault() {
        return fault;
    }

    public Span span() {
        return fault.span();
    }
}
