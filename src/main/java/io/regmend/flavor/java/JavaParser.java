package io.regmend.flavor.java;

import io.regmend.flavor.shared.CursorParser;
import io.regmend.flavor.shared.SearchAnchor;
import io.regmend.flavor.shared.WordBoundary;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.CaseFolding;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdge;
import io.regmend.syntax.Token;
import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of java.util.regex, and rejects what the JDK rejects. */
final class JavaParser extends CursorParser<JavaCursor> {
    private static final int DECIMAL = 10;

    private final boolean current;
    private final JavaEscapes escapes;
    private final JavaQuantifiers quantifiers;
    private final JavaGroupOpeners groups;

    JavaParser(String source, Dialect dialect) {
        super(new JavaCursor(source), dialect);
        in.reportCommentsTo(comment -> token(comment, Token.Kind.COMMENT));
        current = dialect.flavor() == JavaFlavor.JAVA21;
        escapes = new JavaEscapes(in, this);
        quantifiers = new JavaQuantifiers(in);
        groups = new JavaGroupOpeners(in, this);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        dialect.flags().forEach(flag -> flags.addAll(flag.withImplied()));
        in.setFlags(flags);
    }

    /** Whether the pattern is read as JDK 21 and later read it. */
    boolean isCurrent() {
        return current;
    }

    @Override
    public SyntaxTree parse() {
        Node root = root();
        return tree(root, groups.names(), new JavaNotation(in.everCommented()), in.quotes());
    }

    @Override
    public CaseFolding folding() {
        return JavaClasses.folding(in.flags());
    }

    @Override
    public NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return in.flagsFrom();
    }

    @Override
    protected @Nullable Node part() {
        if (endsSequence()) {
            return null;
        }
        Node atom = atom();
        if (atom instanceof Node.FlagSwitch || !quantifiers.isNext()) {
            return atom;
        }
        int start = in.start();
        return repeat(atom, quantifiers.read(), start);
    }

    private Node atom() {
        int start = in.start();
        if (in.peek() == '{') {
            // A count with nothing to repeat, like the second one in a{2}{3}, repeats the empty word in Java.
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
            case '^' -> anchor(start, in.has(Flag.MULTILINE) ? lineStart() : TextEdge.START);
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
        Node.Group group = group(start, kind, kind == Node.Group.Kind.CAPTURING ? groups.count() : 0);
        in.setFlags(outside);
        if (kind.isLookbehind()) {
            JavaLookbehinds.requireBoundedLength(group.body());
        }
        return group;
    }

    private Node escape(int start) {
        int letter = in.nextRaw();
        boolean unicode = in.has(Flag.UNICODE_CLASSES);
        return switch (letter) {
            case 'A' -> anchor(start, TextEdge.START);
            case 'G' -> anchor(start, SearchAnchor.PREVIOUS_MATCH_END);
            case 'Z' -> anchor(start, lastLineEnd());
            case 'z' -> anchor(start, TextEdge.END);
            case 'b' ->
                boundary(
                        start,
                        unicode
                                ? new WordBoundary(WordBoundary.Where.AT_AN_EDGE, JavaClasses.unicodeWord())
                                : new JavaBoundary(AnchorKind.BOUNDARY, current));
            case 'B' ->
                anchor(
                        start,
                        unicode
                                ? new WordBoundary(WordBoundary.Where.ELSEWHERE, JavaClasses.unicodeWord())
                                : new JavaBoundary(AnchorKind.NO_BOUNDARY, current));
            case 'R' -> new Node.LineBreak(token(start, Token.Kind.CLASS));
            case 'X' -> grapheme(start);
            case 'k' -> backreference(start, groups.reference(start), folding());
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backreference(start, groupNumber(letter), folding());
            default ->
                escapes.set(letter, start)
                        .map(symbols -> symbolClass(start, Node.SymbolClass.Form.NAMED, symbols))
                        .orElseGet(() -> literal(start, escapes.symbol(letter, start)));
        };
    }

    /** Reads the number of a backreference. {@code \12} means group 12 only if twelve groups have been opened. */
    private int groupNumber(int firstDigit) {
        int number = Ascii.digit(firstDigit, DECIMAL);
        while (Ascii.DIGIT.contains(in.peek())
                && number * DECIMAL + Ascii.digit(in.peek(), DECIMAL) <= groups.count()) {
            number = number * DECIMAL + Ascii.digit(in.next(), DECIMAL);
        }
        return number;
    }

    private Node boundary(int start, AnchorRule rule) {
        if (in.peek() != '{' || in.peekRaw(1) != 'g') {
            return anchor(start, rule);
        }
        in.next();
        in.next();
        if (!in.skip('}')) {
            throw in.error(start, "escape.unclosed");
        }
        return grapheme(start);
    }

    private Node grapheme(int start) {
        unsupported(start, "unsupported.grapheme");
        return new Node.Empty(token(start, Token.Kind.CLASS));
    }

    private AnchorRule lineStart() {
        return in.has(Flag.UNIX_LINES) ? JavaAnchor.UNIX_LINE_START : JavaAnchor.LINE_START;
    }

    private AnchorRule lineEnd() {
        return in.has(Flag.UNIX_LINES) ? JavaAnchor.UNIX_LINE_END : JavaAnchor.LINE_END;
    }

    private AnchorRule lastLineEnd() {
        return in.has(Flag.UNIX_LINES) ? JavaAnchor.UNIX_LAST_LINE_END : JavaAnchor.LAST_LINE_END;
    }
}
