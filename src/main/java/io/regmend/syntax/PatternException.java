package io.regmend.syntax;

import io.regmend.words.Messages;
import io.regmend.words.Sentence;

/** A pattern that cannot be used, with the place at fault and a sentence that says what to do. */
public final class PatternException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether the flavor's real engine rejects the pattern too, or only Regmend does. */
    public enum Kind {
        SYNTAX,
        UNSUPPORTED
    }

    private final Kind kind;
    private final transient Span span;
    private final transient Sentence sentence;

    PatternException(Kind kind, Span span, Sentence sentence) {
        super(null, null, false, false);
        this.kind = kind;
        this.span = span;
        this.sentence = sentence;
    }

    public static PatternException syntax(Span span, String key, Object... arguments) {
        return new PatternException(Kind.SYNTAX, span, Messages.of("syntax").sentence(key, arguments));
    }

    public static PatternException unsupported(Span span, String key) {
        return new PatternException(
                Kind.UNSUPPORTED, span, Messages.of("syntax").sentence(key));
    }

    public static PatternException unsupported(Span span, Sentence sentence) {
        return new PatternException(Kind.UNSUPPORTED, span, sentence);
    }

    public Kind kind() {
        return kind;
    }

    public Span span() {
        return span;
    }

    public Sentence sentence() {
        return sentence;
    }

    @Override
    public String getMessage() {
        return sentence.text();
    }
}
