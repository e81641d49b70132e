package io.regmend.flavor.textbook;

import static io.regmend.flavor.textbook.TextbookCursor.END;

import io.regmend.flavor.shared.DescentParser;
import io.regmend.limits.Limit;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the expressions of a theory course: choice, concatenation, star, ε, ∅ and Σ. With {@link Dialect#course}, it
 * also reads course notation, such as {@code a²}.
 */
final class TextbookParser extends DescentParser {
    private static final String CHOICE = "+|∪";
    private static final String CONCATENATION = "·⋅";
    private static final String EMPTY_WORD = "εϵλ";
    private static final String SPECIAL = CHOICE + CONCATENATION + TextbookQuantifiers.STAR + EMPTY_WORD + "∅Σ()\\";

    private final String source;
    private final Dialect dialect;
    private final TextbookCursor cursor;
    private final TextbookQuantifiers quantifiers;
    private final TextbookClasses classes;
    private final List<SymbolSet.Range> used = new ArrayList<>();

    /** The choice operator that was just read; null once a part has followed it. */
    private @Nullable Span openOperator;

    private @Nullable String choiceSpelling;
    private @Nullable String emptySpelling;
    private @Nullable SymbolSet alphabet;

    /** How deeply quantifiers are stacked on one another in the part that is being read. */
    private int stacked;

    TextbookParser(String source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        cursor = new TextbookCursor(source, dialect);
        quantifiers = new TextbookQuantifiers(cursor, dialect);
        classes = new TextbookClasses(cursor, source, dialect);
    }

    static boolean isSpecial(int symbol) {
        return SPECIAL.indexOf(symbol) >= 0 || TextbookCursor.isSpace(symbol);
    }

    @Override
    public SyntaxTree parse() {
        Node root = choice();
        if (cursor.peek() != END) {
            String key = cursor.peek() == ')' ? "group.unopened" : "course.unopened";
            throw PatternException.syntax(cursor.take(), key);
        }
        Notation notation = new TextbookNotation(
                Objects.requireNonNullElse(choiceSpelling, "+"),
                Objects.requireNonNullElse(emptySpelling, "ε"),
                dialect.courseSigns(),
                quantifiers.spelling());
        return new SyntaxTree(source, dialect, root, List.of(), notation, List.of());
    }

    @Override
    protected boolean skipChoiceOperator() {
        if (!atChoiceOperator()) {
            return false;
        }
        openOperator = token(cursor.take(), Token.Kind.OPERATOR);
        choiceSpelling = Objects.requireNonNullElse(choiceSpelling, openOperator.of(source));
        return true;
    }

    @Override
    protected Node emptyAlternative() {
        if (openOperator != null) {
            String operator = openOperator.of(source);
            throw PatternException.syntax(
                    openOperator, operator.equals("+") ? "textbook.plus" : "textbook.right", operator);
        }
        if (atChoiceOperator()) {
            Span operator = cursor.take();
            throw PatternException.syntax(operator, "textbook.left", operator.of(source));
        }
        return new Node.Empty(cursor.here());
    }

    @Override
    protected @Nullable Node part() {
        if (atSequenceEnd()) {
            return null;
        }
        openOperator = null;
        int before = stacked;
        stacked = 0;
        Node part = repeated(atom());
        stacked = Math.max(before, stacked);
        if (cursor.nextIsOneOf(CONCATENATION)) {
            Span dot = token(cursor.take(), Token.Kind.OPERATOR);
            if (atSequenceEnd()) {
                throw PatternException.syntax(dot, "textbook.dot");
            }
        }
        return part;
    }

    /** Reads the quantifiers after an atom. Stacked ones, as in {@code a²*}, count towards the limit on nesting. */
    private Node repeated(Node atom) {
        Node part = atom;
        for (Optional<TextbookQuantifiers.Typed> next = quantifiers.next();
                next.isPresent();
                next = quantifiers.next()) {
            if (part instanceof Node.Repeat) {
                Limit.NESTING.check(++stacked);
            }
            Span span = token(next.get().span(), Token.Kind.QUANTIFIER);
            part = new Node.Repeat(atom.span().through(span), part, next.get().quantifier(), span);
        }
        return part;
    }

    private Node atom() {
        int symbol = cursor.peek();
        Span span = cursor.take();
        if (symbol == '[' && cursor.isCourseSign(symbol)) {
            return classes.isNext() ? listed(classes.read(span)) : group(span, ']');
        }
        if (TextbookQuantifiers.STAR.indexOf(symbol) >= 0 || cursor.isCourseSign(symbol)) {
            throw PatternException.syntax(span, "quantifier.dangling", span.of(source));
        }
        if (CONCATENATION.indexOf(symbol) >= 0) {
            throw PatternException.syntax(span, "textbook.dot");
        }
        if (EMPTY_WORD.indexOf(symbol) >= 0) {
            return empty(span, span.of(source));
        }
        return switch (symbol) {
            case '(' -> cursor.peek() == ')' ? empty(span.through(cursor.take()), "()") : group(span, ')');
            case '∅' -> symbolClass(span, Node.SymbolClass.Form.NAMED, SymbolSet.NONE);
            case 'Σ' -> symbolClass(span, Node.SymbolClass.Form.ANY, alphabet());
            case '\\' -> {
                if (cursor.adjacent() == END) {
                    throw PatternException.syntax(span, "escape.trailing");
                }
                yield literal(cursor.adjacent(), span.through(cursor.take()));
            }
            default -> literal(symbol, span);
        };
    }

    private Node group(Span opener, int closer) {
        token(opener, Token.Kind.OPEN);
        Node body = nested(this::choice);
        if (cursor.peek() != closer) {
            throw PatternException.syntax(opener, closer == ')' ? "group.unclosed" : "course.unclosed");
        }
        Span whole = opener.through(token(cursor.take(), Token.Kind.CLOSE));
        return new Node.Group(whole, opener, Node.Group.Kind.PLAIN, 0, body);
    }

    private Node empty(Span span, String spelling) {
        emptySpelling = Objects.requireNonNullElse(emptySpelling, spelling);
        return new Node.Empty(token(span, Token.Kind.EMPTY));
    }

    private Node literal(int symbol, Span span) {
        used.add(new SymbolSet.Range(symbol, symbol));
        return new Node.Literal(token(span, Token.Kind.LITERAL), symbol, CaseFolding.NONE);
    }

    private Node listed(Node.SymbolClass symbols) {
        used.addAll(symbols.symbols().ranges());
        token(symbols.span(), Token.Kind.CLASS);
        return symbols;
    }

    private Node symbolClass(Span span, Node.SymbolClass.Form form, SymbolSet symbols) {
        return new Node.SymbolClass(token(span, Token.Kind.CLASS), form, symbols, List.of());
    }

    /** What Σ stands for: the named alphabet or, without one, the symbols of the pattern and of its exercise. */
    private SymbolSet alphabet() {
        if (alphabet == null) {
            alphabet = dialect.alphabet().isEmpty()
                    ? usedSymbols().union(SymbolSet.of(dialect.course().orElse("")))
                    : SymbolSet.of(dialect.alphabet());
        }
        return alphabet;
    }

    /** The symbols in the whole pattern. Some may come after the Σ, so a second parser reads ahead. */
    private SymbolSet usedSymbols() {
        TextbookParser ahead = new TextbookParser(source, dialect);
        ahead.alphabet = SymbolSet.NONE;
        ahead.tokensUpToError();
        return SymbolSet.ofRanges(ahead.used);
    }

    private boolean atChoiceOperator() {
        return cursor.nextIsOneOf(CHOICE) || cursor.nextIsCourseSign('U');
    }

    private boolean atSequenceEnd() {
        return cursor.peek() == END || cursor.peek() == ')' || cursor.nextIsCourseSign(']') || atChoiceOperator();
    }
}
