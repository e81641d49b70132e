package io.regmend.syntax;

import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the parsers of Python and JavaScript share: a cursor, the leaves of the tree, quantifiers and closing brackets. */
abstract class CursorParser extends Parser {
    final Cursor in;

    private final String source;
    private final Dialect dialect;

    /** Held back to the end, because a pattern with a syntax error further on is not valid in its flavor either. */
    private final List<PatternException> unsupported = new ArrayList<>();

    /** A quantifier's numbers as typed. The upper one is -1 where there is none. */
    record Counts(long min, long max) {}

    CursorParser(String source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        this.in = new Cursor(source, dialect.semantics().unit());
    }

    /** Reads what stands between the braces of a count, if it is one. The cursor is put back if not. */
    abstract Optional<Counts> betweenBraces();

    abstract CaseFolding folding();

    @Override
    final boolean skipChoiceOperator() {
        int start = in.offset();
        boolean found = in.skip("|");
        if (found) {
            token(start, Token.Kind.OPERATOR);
        }
        return found;
    }

    @Override
    final Node emptyAlternative() {
        return new Node.Empty(Span.at(in.offset()));
    }

    final boolean endsSequence() {
        return in.peek() == Cursor.END || in.seesOneOf("|)");
    }

    /** The whole pattern. */
    final Node root() {
        Node root = choice();
        int start = in.offset();
        if (in.skip(")")) {
            throw in.error(start, "group.unopened");
        }
        return root;
    }

    final SyntaxTree tree(Node root, List<String> names, Notation notation) {
        if (!unsupported.isEmpty()) {
            throw unsupported.get(0);
        }
        return new SyntaxTree(source, dialect, root, List.copyOf(names), notation, List.of());
    }

    final void unsupported(int start, String key) {
        unsupported.add(PatternException.unsupported(in.spanFrom(start), key));
    }

    /** Reads a quantifier without its suffix, if one is next. A brace that starts no count is left alone. */
    final Optional<Quantifier> quantifier() {
        int start = in.offset();
        Optional<Quantifier> found = switch (in.next()) {
            case '?' -> Optional.of(Quantifier.OPTIONAL);
            case '*' -> Optional.of(Quantifier.STAR);
            case '+' -> Optional.of(Quantifier.PLUS);
            case '{' -> betweenBraces().map(counts -> counted(start, counts));
            default -> Optional.empty();
        };
        if (found.isEmpty()) {
            in.moveTo(start);
        }
        return found;
    }

    /** Rejects a quantifier where an operand has to start. */
    final void refuseQuantifier(String key) {
        int start = in.offset();
        if (quantifier().isPresent()) {
            throw in.error(start, key);
        }
    }

    final Node repeat(Node body, Quantifier quantifier, int start) {
        Span span = token(start, Token.Kind.QUANTIFIER);
        return new Node.Repeat(body.span().through(span), body, quantifier, span);
    }

    /** Reads on from the end of an opener that began at {@code start}. */
    final Node.Group group(int start, Node.Group.Kind kind, int number) {
        Span opener = token(start, Token.Kind.OPEN);
        Node body = nested(this::choice);
        close(opener);
        return new Node.Group(in.spanFrom(start), opener, kind, number, body);
    }

    final void close(Span opener) {
        int closer = in.offset();
        if (!in.skip(")")) {
            throw PatternException.syntax(opener, "group.unclosed");
        }
        token(closer, Token.Kind.CLOSE);
    }

    /** Reads the rest of the opener of a lookaround after its {@code (?}, if it is one. */
    final Optional<Node.Group.Kind> lookaround() {
        if (in.skip("=")) {
            return Optional.of(Node.Group.Kind.AHEAD);
        } else if (in.skip("!")) {
            return Optional.of(Node.Group.Kind.NOT_AHEAD);
        } else if (in.skip("<=")) {
            return Optional.of(Node.Group.Kind.BEHIND);
        }
        return in.skip("<!") ? Optional.of(Node.Group.Kind.NOT_BEHIND) : Optional.empty();
    }

    /** A class whose closing bracket has been read. */
    final Node brackets(int start, boolean negated, List<Node.SymbolClass.Member> members) {
        SymbolSet symbols = SymbolSet.ofRanges(members.stream()
                .flatMap(member -> member.symbols().ranges().stream())
                .toList());
        return new Node.SymbolClass(
                token(start, Token.Kind.CLASS),
                negated ? Node.SymbolClass.Form.NEGATED_BRACKETS : Node.SymbolClass.Form.BRACKETS,
                negated ? symbols.complement() : symbols,
                List.copyOf(members));
    }

    /** The range that has just been read, in all its letter cases. */
    final SymbolSet range(int start, int first, int last) {
        if (last < first) {
            throw in.error(start, "class.backwards", Visible.symbol(first), Visible.symbol(last));
        }
        return folding().closure(SymbolSet.range(first, last));
    }

    /** Whether a dash is next that has something other than the end of the class after it. */
    final boolean seesRangeDash() {
        return in.sees("-") && !in.sees("-]") && in.offset() + 1 < source.length();
    }

    final Node anchor(int start, AnchorKind kind) {
        return new Node.Anchor(token(start, Token.Kind.ANCHOR), kind);
    }

    final Node literal(int start, int symbol) {
        return new Node.Literal(token(start, Token.Kind.LITERAL), symbol, folding());
    }

    final Node symbolClass(int start, Node.SymbolClass.Form form, SymbolSet symbols) {
        return new Node.SymbolClass(token(start, Token.Kind.CLASS), form, symbols, List.of());
    }

    final Span token(int start, Token.Kind kind) {
        return token(in.spanFrom(start), kind);
    }

    /** No text is long enough to tell a larger upper count from none. */
    private Quantifier counted(int start, Counts counts) {
        if (counts.max >= 0 && counts.max < counts.min) {
            throw in.error(start, "count.backwards", "{" + counts.max + "," + counts.min + "}");
        }
        if (counts.min >= Quantifier.UNBOUNDED) {
            unsupported(start, "unsupported.count");
        }
        int max = counts.max < 0 ? Quantifier.UNBOUNDED : (int) Math.min(counts.max, Quantifier.UNBOUNDED);
        return Quantifier.greedy((int) Math.min(counts.min, max), max);
    }
}
