package io.regmend.syntax.literal;

import io.regmend.syntax.Span;
import java.util.List;

/**
 * A word, a sign or a literal of a program.
 *
 * @param pieces the content of a literal
 * @param flags the letters after a regex literal
 * @param telling whether its spelling shows that it is code, and not a pattern that happens to match quotes
 */
public record CodeToken(Kind kind, Span span, String text, List<StringPiece> pieces, String flags, boolean telling) {
    /** The kinds of token. All but the first two are literals. */
    public enum Kind {
        /** A name or a number. */
        WORD,
        SIGN,
        STRING,
        BYTES,
        /** One symbol in single quotes. It can be added to a string, but is not a string itself. */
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
