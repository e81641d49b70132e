package io.regmend.repair.misread;

import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;

/** A piece of a pattern that does not say what its author probably thinks, together with what was meant. */
public record Slip(Kind kind, Span span, String meant) {
    /** What was misunderstood. */
    public enum Kind {
        /** {@code [1-31]}. */
        NUMBERS_IN_CLASS,
        /** {@code [cat|dog]}. */
        CHOICE_IN_CLASS,
        /** {@code [:alpha:]}, which names a class in grep and is five symbols here. */
        POSIX_CLASS,
        /** {@code [A-z]} or {@code [+-=]}. */
        ODD_RANGE,
        /** <code>{1, 4}</code>. */
        COUNT
    }

    public TextEdit edit() {
        return new TextEdit(span, meant);
    }
}
