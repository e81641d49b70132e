package io.regmend.syntax.literal;

import io.regmend.syntax.Span;
import java.util.List;

/**
 * A word, a sign or a literal of a program.
 *
 * @param pieces what a literal holds
 * @param flags the letters after a regex literal
 * @param telling whether it is spelled as programs spell patterns, and as no pattern about quotes is by chance
 */
public record CodeToken(Kind kind, Span span, String text, List<StringPiece> pieces, String flags, boolean telling) {
    /** All but the first two are literals. */
    public enum Kind {
        /** A name or a number. */
        WORD,
        SIGN,
        STRING,
        BYTES,
        /** One symbol in single quotes, which can be added to a string but is none. */
        CHARACTER,
        /** A regex literal. */
        SLASHED
    }

    /** A word or a sign. */
    public static CodeToken of(Kind kind, String code, Span span) {
        return new CodeToken(kind, span, span.of(code), List.of(), "", false);
    }

    public boolean isLiteral() {
        return kind != Kind.WORD && kind != Kind.SIGN;
    }
}
