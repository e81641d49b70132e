package io.regmend.flavor.shared;

import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * The parts that the parsers of all practical flavors share. They read the bar and groups, make the leaves of the tree,
 * and collect unsupported features.
 */
public abstract class CursorParser<C extends Cursor> extends DescentParser {
    public final C in;
    private final Dialect dialect;

    /** These errors are thrown only at the end, so that a real syntax error further on is reported first. */
    private final List<PatternException> unsupported = new ArrayList<>();

    protected CursorParser(C in, Dialect dialect) {
        this.dialect = dialect;
        this.in = in;
    }

    /** Which letters are the same under the flags in force. */
    protected abstract CaseFolding folding();

    @Override
    protected final boolean skipChoiceOperator() {
        int start = in.start();
        boolean found = in.skip('|');
        if (found) {
            token(start, Token.Kind.OPERATOR);
        }
        return found;
    }

    @Override
    protected final Node emptyAlternative() {
        return new Node.Empty(Span.at(in.end()));
    }

    protected final boolean endsSequence() {
        return in.peek() == Cursor.END || in.peek() == '|' || in.peek() == ')';
    }

    /** Reads the whole pattern. */
    protected final Node root() {
        Node root = choice();
        int start = in.start();
        if (in.skip(')')) {
            throw in.error(start, "group.unopened");
        }
        return root;
    }

    protected final SyntaxTree tree(Node root, List<String> names, Notation notation) {
        return tree(root, names, notation, List.of());
    }

    protected final SyntaxTree tree(Node root, List<String> names, Notation notation, List<Span> quotes) {
        if (!unsupported.isEmpty()) {
            throw unsupported.get(0);
        }
        return new SyntaxTree(in.source(), dialect, root, List.copyOf(names), notation, quotes);
    }

    public final void unsupported(int start, String key) {
        unsupported.add(PatternException.unsupported(in.spanFrom(start), key));
    }

    protected final Node repeat(Node body, Quantifier quantifier, int start) {
        Span span = token(start, Token.Kind.QUANTIFIER);
        return new Node.Repeat(body.span().through(span), body, quantifier, span);
    }

    /** Reads the body of a group and its closing bracket. The opener, from {@code start} on, has just been read. */
    protected final Node.Group group(int start, Node.Group.Kind kind, int number) {
        Span opener = token(start, Token.Kind.OPEN);
        Node body = nested(this::choice);
        close(opener);
        return new Node.Group(in.spanFrom(start), opener, kind, number, body);
    }

    protected final void close(Span opener) {
        int closer = in.start();
        if (!in.skip(')')) {
            throw PatternException.syntax(opener, "group.unclosed");
        }
        token(closer, Token.Kind.CLOSE);
    }

    protected final Node anchor(int start, AnchorRule rule) {
        return new Node.Anchor(token(start, Token.Kind.ANCHOR), rule);
    }

    protected final Node literal(int start, int symbol) {
        return new Node.Literal(token(start, Token.Kind.LITERAL), symbol, folding());
    }

    protected final Node backreference(int start, int group, CaseFolding folding) {
        return backreference(start, List.of(group), folding);
    }

    protected final Node backreference(int start, List<Integer> groups, CaseFolding folding) {
        return new Node.Backreference(token(start, Token.Kind.BACKREFERENCE), groups, folding);
    }

    protected final Node symbolClass(int start, Node.SymbolClass.Form form, SymbolSet symbols) {
        return new Node.SymbolClass(token(start, Token.Kind.CLASS), form, symbols, List.of());
    }

    protected final Span token(int start, Token.Kind kind) {
        return token(in.spanFrom(start), kind);
    }
}
