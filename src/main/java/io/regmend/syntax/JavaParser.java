package io.regmend.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of java.util.regex, and rejects what JDK 17 rejects. */
final class JavaParser extends Parser {
    private static final int DECIMAL = 10;

    private final String source;
    private final Dialect dialect;
    private final JavaCursor in;
    private final JavaEscapes escapes;
    private final JavaQuantifiers quantifiers;
    private final JavaGroupOpeners groups;

    /** Held back to the end, because a pattern with a syntax error further on is not valid in Java either. */
    private final List<PatternException> unsupported = new ArrayList<>();

    JavaParser(String source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        in = new JavaCursor(source, comment -> token(comment, Token.Kind.COMMENT));
        escapes = new JavaEscapes(in);
        quantifiers = new JavaQuantifiers(in);
        groups = new JavaGroupOpeners(in, unsupported::add);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        dialect.flags().forEach(flag -> flags.addAll(JavaGroupOpeners.withImplied(flag)));
        in.setFlags(flags);
    }

    @Override
    SyntaxTree parse() {
        Node root = choice();
        int start = in.start();
        if (in.skip(')')) {
            throw in.error(start, "group.unopened");
        }
        if (!unsupported.isEmpty()) {
            throw unsupported.get(0);
        }
        return new SyntaxTree(source, dialect, root, groups.names(), new JavaNotation(in.everCommented()), in.quotes());
    }

    @Override
    NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return in.flagsFrom();
    }

    @Override
    boolean skipChoiceOperator() {
        int start = in.start();
        boolean found = in.skip('|');
        if (found) {
            token(start, Token.Kind.OPERATOR);
        }
        return found;
    }

    @Override
    Node emptyAlternative() {
        return new Node.Empty(Span.at(in.end()));
    }

    @Override
    @Nullable
    Node part() {
        if (in.peek() == JavaCursor.END || in.peek() == '|' || in.peek() == ')') {
            return null;
        }
        Node atom = atom();
        if (atom instanceof Node.FlagSwitch || !quantifiers.isNext()) {
            return atom;
        }
        int start = in.start();
        Quantifier quantifier = quantifiers.read();
        Span span = token(start, Token.Kind.QUANTIFIER);
        return new Node.Repeat(atom.span().through(span), atom, quantifier, span);
    }

    private Node atom() {
        int start = in.start();
        if (in.peek() == '{') {
            // Java lets a count that has nothing to repeat, like the second one in a{2}{3}, repeat the empty word.
            return new Node.Empty(Span.at(start));
        }
        if (in.peek() == '[') {
            Node.SymbolClass brackets = new JavaClassParser(in, escapes, this).brackets();
            token(start, Token.Kind.CLASS);
            return brackets;
        }
        int symbol = in.next();
        return switch (symbol) {
            case '(' -> group(start);
            case '\\' -> escape(start);
            case '.' -> symbolClass(start, Node.SymbolClass.Form.ANY, JavaClasses.dot(in.flags()));
            case '^' -> anchor(start, in.has(Flag.MULTILINE) ? lineStart() : AnchorKind.TEXT_START);
            case '$' -> anchor(start, in.has(Flag.MULTILINE) ? lineEnd() : lastLineEnd());
            case '?', '*', '+' -> throw in.error(start, "quantifier.dangling");
            default -> literal(start, JavaCursor.unquoted(symbol));
        };
    }

    private Node group(int start) {
        Set<Flag> outside = in.flags();
        Optional<Node.Group.Kind> opened = groups.read(start);
        if (opened.isEmpty()) {
            return new Node.FlagSwitch(token(start, Token.Kind.FLAGS));
        }
        Node.Group.Kind kind = opened.get();
        int number = kind == Node.Group.Kind.CAPTURING ? groups.count() : 0;
        Span opener = token(start, Token.Kind.OPEN);
        Node body = nested(this::choice);
        int closer = in.start();
        if (!in.skip(')')) {
            throw PatternException.syntax(opener, "group.unclosed");
        }
        token(closer, Token.Kind.CLOSE);
        in.setFlags(outside);
        if (kind.isLookbehind()) {
            JavaShapes.requireBoundedLength(body);
        }
        return new Node.Group(in.spanFrom(start), opener, kind, number, body);
    }

    private Node escape(int start) {
        int letter = in.nextRaw();
        boolean unicode = in.has(Flag.UNICODE_CLASSES);
        return switch (letter) {
            case 'A' -> anchor(start, AnchorKind.TEXT_START);
            case 'G' -> anchor(start, AnchorKind.PREVIOUS_MATCH_END);
            case 'Z' -> anchor(start, lastLineEnd());
            case 'z' -> anchor(start, AnchorKind.TEXT_END);
            case 'b' -> boundary(start, unicode ? AnchorKind.UNICODE_WORD_BOUNDARY : AnchorKind.WORD_BOUNDARY);
            case 'B' -> anchor(start, unicode ? AnchorKind.NOT_UNICODE_WORD_BOUNDARY : AnchorKind.NOT_WORD_BOUNDARY);
            case 'R' -> new Node.LineBreak(token(start, Token.Kind.CLASS));
            case 'X' -> grapheme(start);
            case 'k' -> backreference(start, groups.reference(start));
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backreference(start, groupNumber(letter));
            default ->
                escapes.set(letter, start)
                        .map(symbols -> symbolClass(start, Node.SymbolClass.Form.NAMED, symbols))
                        .orElseGet(() -> literal(start, escapes.symbol(letter, start)));
        };
    }

    /** A further digit belongs to the number only while that many groups have been opened. */
    private int groupNumber(int firstDigit) {
        int number = JavaEscapes.digit(firstDigit, DECIMAL);
        while (JavaClasses.DIGIT.contains(in.peek())
                && number * DECIMAL + JavaEscapes.digit(in.peek(), DECIMAL) <= groups.count()) {
            number = number * DECIMAL + JavaEscapes.digit(in.next(), DECIMAL);
        }
        return number;
    }

    private Node boundary(int start, AnchorKind kind) {
        if (in.peek() != '{' || in.peekRaw(1) != 'g') {
            return anchor(start, kind);
        }
        in.next();
        in.next();
        if (!in.skip('}')) {
            throw in.error(start, "escape.unclosed");
        }
        return grapheme(start);
    }

    private Node grapheme(int start) {
        unsupported.add(PatternException.unsupported(in.spanFrom(start), "unsupported.grapheme"));
        return new Node.Empty(token(start, Token.Kind.CLASS));
    }

    private AnchorKind lineStart() {
        return in.has(Flag.UNIX_LINES) ? AnchorKind.UNIX_LINE_START : AnchorKind.LINE_START;
    }

    private AnchorKind lineEnd() {
        return in.has(Flag.UNIX_LINES) ? AnchorKind.UNIX_LINE_END : AnchorKind.LINE_END;
    }

    private AnchorKind lastLineEnd() {
        return in.has(Flag.UNIX_LINES) ? AnchorKind.UNIX_LAST_LINE_END : AnchorKind.LAST_LINE_END;
    }

    private Node anchor(int start, AnchorKind kind) {
        return new Node.Anchor(token(start, Token.Kind.ANCHOR), kind);
    }

    private Node backreference(int start, int group) {
        return new Node.Backreference(token(start, Token.Kind.BACKREFERENCE), group, CaseFolding.under(in.flags()));
    }

    private Node literal(int start, int symbol) {
        return new Node.Literal(token(start, Token.Kind.LITERAL), symbol, CaseFolding.under(in.flags()));
    }

    private Node symbolClass(int start, Node.SymbolClass.Form form, SymbolSet symbols) {
        return new Node.SymbolClass(token(start, Token.Kind.CLASS), form, symbols, List.of());
    }

    private Span token(int start, Token.Kind kind) {
        return token(in.spanFrom(start), kind);
    }
}
