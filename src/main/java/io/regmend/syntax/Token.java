package io.regmend.syntax;

import io.regmend.limits.Limit;
import java.util.List;

/** A stretch of a pattern that gets one colour. Tokens come in source order and do not overlap. */
public record Token(Span span, Kind kind) {
    /** What the stretch is. Every {@code CLOSE} belongs to the nearest {@code OPEN} before it that is not yet closed. */
    public enum Kind {
        LITERAL,
        CLASS,
        EMPTY,
        ANCHOR,
        BACKREFERENCE,
        QUANTIFIER,
        OPERATOR,
        OPEN,
        CLOSE,
        FLAGS,
        COMMENT
    }

    /** The tokens of a pattern, as far as it can be read: one with a syntax error is coloured up to the error. */
    public static List<Token> of(String source, Dialect dialect) {
        return source.length() > 2 * Limit.PATTERN_LENGTH.value()
                ? List.of()
                : dialect.flavor().parser(source, dialect).tokensUpToError();
    }
}
