package io.regmend.syntax;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the expressions of a theory course: choice, concatenation, star, ε, ∅ and Σ. */
final class TextbookParser extends Parser {
    private static final String CHOICE = "+|∪";
    private static final String CONCATENATION = "·⋅";
    private static final String STAR = "*∗";
    private static final String EMPTY_WORD = "εϵλ";
    private static final String SPECIAL = CHOICE + CONCATENATION + STAR + EMPTY_WORD + "∅Σ()\\";
    private static final int END = -1;

    private final String source;
    private final Dialect dialect;
    private int at;

    /** The choice operator just read, until a part follows it. */
    private @Nullable Span openOperator;

    private @Nullable String choiceSpelling;
    private @Nullable String emptySpelling;
    private @Nullable SymbolSet alphabet;

    TextbookParser(String source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
    }

    static boolean isSpecial(int symbol) {
        return SPECIAL.indexOf(symbol) >= 0 || isSpace(symbol);
    }

    @Override
    SyntaxTree parse() {
        Node root = choice();
        if (peek() != END) {
            throw PatternException.syntax(take(), "group.unopened");
        }
        Notation notation = new TextbookNotation(
                Objects.requireNonNullElse(choiceSpelling, "+"), Objects.requireNonNullElse(emptySpelling, "ε"));
        return new SyntaxTree(source, dialect, root, List.of(), notation, List.of());
    }

    @Override
    boolean skipChoiceOperator() {
        if (!nextIsOneOf(CHOICE)) {
            return false;
        }
        openOperator = token(take(), Token.Kind.OPERATOR);
        choiceSpelling = Objects.requireNonNullElse(choiceSpelling, openOperator.of(source));
        return true;
    }

    @Override
    Node emptyAlternative() {
        if (openOperator != null) {
            String operator = openOperator.of(source);
            throw PatternException.syntax(
                    openOperator, operator.equals("+") ? "textbook.plus" : "textbook.right", operator);
        }
        if (nextIsOneOf(CHOICE)) {
            Span operator = take();
            throw PatternException.syntax(operator, "textbook.left", operator.of(source));
        }
        return new Node.Empty(Span.at(at));
    }

    @Override
    @Nullable
    Node part() {
        if (atSequenceEnd()) {
            return null;
        }
        openOperator = null;
        Node part = starred(atom());
        if (nextIsOneOf(CONCATENATION)) {
            Span dot = token(take(), Token.Kind.OPERATOR);
            if (atSequenceEnd()) {
                throw PatternException.syntax(dot, "textbook.dot");
            }
        }
        return part;
    }

    /** Stars in a row are one star, since (r*)* = r*. */
    private Node starred(Node atom) {
        if (!nextIsOneOf(STAR)) {
            return atom;
        }
        Span stars = take();
        while (nextIsOneOf(STAR)) {
            stars = stars.through(take());
        }
        return new Node.Repeat(atom.span().through(stars), atom, Quantifier.STAR, token(stars, Token.Kind.QUANTIFIER));
    }

    private Node atom() {
        int symbol = peek();
        Span span = take();
        if (STAR.indexOf(symbol) >= 0) {
            throw PatternException.syntax(span, "quantifier.dangling", span.of(source));
        }
        if (CONCATENATION.indexOf(symbol) >= 0) {
            throw PatternException.syntax(span, "textbook.dot");
        }
        if (EMPTY_WORD.indexOf(symbol) >= 0) {
            return empty(span, span.of(source));
        }
        return switch (symbol) {
            case '(' -> peek() == ')' ? empty(span.through(take()), "()") : group(span);
            case '∅' -> symbolClass(span, Node.SymbolClass.Form.NAMED, SymbolSet.NONE);
            case 'Σ' -> symbolClass(span, Node.SymbolClass.Form.ANY, alphabet());
            case '\\' -> {
                if (at == source.length()) {
                    throw PatternException.syntax(span, "escape.trailing");
                }
                yield literal(source.codePointAt(at), span.through(take()));
            }
            default -> literal(symbol, span);
        };
    }

    private Node group(Span opener) {
        token(opener, Token.Kind.OPEN);
        Node body = nested(this::choice);
        if (peek() != ')') {
            throw PatternException.syntax(opener, "group.unclosed");
        }
        return new Node.Group(opener.through(token(take(), Token.Kind.CLOSE)), opener, Node.Group.Kind.PLAIN, 0, body);
    }

    private Node empty(Span span, String spelling) {
        emptySpelling = Objects.requireNonNullElse(emptySpelling, spelling);
        return new Node.Empty(token(span, Token.Kind.EMPTY));
    }

    private Node literal(int symbol, Span span) {
        return new Node.Literal(token(span, Token.Kind.LITERAL), symbol, CaseFolding.NONE);
    }

    private Node symbolClass(Span span, Node.SymbolClass.Form form, SymbolSet symbols) {
        return new Node.SymbolClass(token(span, Token.Kind.CLASS), form, symbols, List.of());
    }

    /** The named alphabet, or else the symbols that the pattern uses. */
    private SymbolSet alphabet() {
        if (alphabet == null) {
            alphabet = SymbolSet.of(dialect.alphabet().isEmpty() ? usedSymbols() : dialect.alphabet());
        }
        return alphabet;
    }

    private String usedSymbols() {
        StringBuilder used = new StringBuilder();
        boolean escaped = false;
        for (int symbol : source.codePoints().toArray()) {
            if (escaped || !isSpecial(symbol)) {
                used.appendCodePoint(symbol);
            }
            escaped = !escaped && symbol == '\\';
        }
        return used.toString();
    }

    private boolean atSequenceEnd() {
        return peek() == END || peek() == ')' || nextIsOneOf(CHOICE);
    }

    private boolean nextIsOneOf(String symbols) {
        return peek() != END && symbols.indexOf(peek()) >= 0;
    }

    private int peek() {
        while (at < source.length() && isSpace(source.charAt(at))) {
            at++;
        }
        return at < source.length() ? source.codePointAt(at) : END;
    }

    private Span take() {
        int start = at;
        at += Character.charCount(source.codePointAt(at));
        return new Span(start, at);
    }

    private static boolean isSpace(int symbol) {
        return Character.isWhitespace(symbol) || Character.isSpaceChar(symbol);
    }
}
