package io.regmend.flavor.python;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.LineFeedAnchor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.PlainCursorParser;
import io.regmend.flavor.shared.WordBoundary;
import io.regmend.repair.edit.Counts;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdge;
import io.regmend.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of Python's re module for str patterns, and rejects what Python rejects. */
final class PythonParser extends PlainCursorParser {
    private static final long LARGEST_COUNT = 0xFFFF_FFFEL;

    private final PythonFlags flags;
    private final PythonEscapes escapes;
    private final PythonGroups groups;

    /** True while only comments and flags have been read. Flags for the whole pattern are allowed only there. */
    private boolean atStart = true;

    PythonParser(String source, Dialect dialect) {
        super(source, dialect);
        flags = new PythonFlags(this, dialect.flags());
        escapes = new PythonEscapes(this, flags);
        groups = new PythonGroups(in);
    }

    @Override
    public SyntaxTree parse() {
        Node root = root();
        groups.requireTestedGroups();
        return tree(root, groups.names(), new PythonNotation(flags.everCommented()));
    }

    @Override
    public NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return flags.from();
    }

    @Override
    public CaseFolding folding() {
        return foldingUnderFlags(CaseFolding.LOWER_AND_KIN);
    }

    @Override
    protected Optional<Counts> betweenBraces() {
        int start = in.offset() - 1;
        long min = in.number(PlainCursor.DECIMAL);
        long max = in.skip(",") ? in.number(PlainCursor.DECIMAL) : min;
        if (in.offset() == start + 1 || !in.skip("}")) {
            return Optional.empty();
        }
        if (Math.max(min, max) > LARGEST_COUNT) {
            throw in.error(start, "python.count", LARGEST_COUNT);
        }
        return Optional.of(new Counts(Math.max(0, min), max));
    }

    @Override
    protected @Nullable Node part() {
        skipComments();
        if (endsSequence()) {
            atStart = false;
            return null;
        }
        refuseQuantifier("quantifier.dangling");
        boolean first = atStart;
        atStart = false;
        Node atom = atom(first);
        atStart = atom instanceof Node.FlagSwitch;
        if (atom instanceof Node.FlagSwitch || atom instanceof Node.Anchor) {
            return atom;
        }
        skipComments();
        int start = in.offset();
        Optional<Quantifier> quantifier = quantifier();
        if (quantifier.isEmpty()) {
            return atom;
        }
        Quantifier.Greed greed = in.skip("?")
                ? Quantifier.Greed.LAZY
                : in.skip("+") ? Quantifier.Greed.POSSESSIVE : Quantifier.Greed.GREEDY;
        Node repeat = repeat(atom, quantifier.get().withGreed(greed), start);
        skipComments();
        refuseQuantifier("quantifier.second");
        return repeat;
    }

    private Node atom(boolean first) {
        int start = in.offset();
        int symbol = in.next();
        boolean lines = flags.has(Flag.MULTILINE);
        return switch (symbol) {
            case '(' -> in.skip("?") ? extension(start, first) : capturing(start, "");
            case '[' -> brackets(start);
            case '\\' -> escape(start);
            case '.' ->
                symbolClass(
                        start,
                        Node.SymbolClass.Form.ANY,
                        flags.has(Flag.DOT_ALL)
                                ? SymbolSet.ALL
                                : SymbolSet.of('\n').complement());
            case '^' -> anchor(start, lines ? LineFeedAnchor.LINE_START : TextEdge.START);
            case '$' -> anchor(start, lines ? LineFeedAnchor.LINE_END : LineFeedAnchor.END);
            default -> literal(start, symbol);
        };
    }

    /** Reads the rest of a group that starts with {@code (?}. */
    private Node extension(int start, boolean first) {
        Optional<Node.Group.Kind> look = lookaround();
        if (look.isPresent()) {
            return look.get().isLookbehind()
                    ? groups.lookbehind(() -> group(start, look.get(), 0))
                    : group(start, look.get(), 0);
        } else if (in.skip("P<")) {
            return capturing(start, groups.name(start, '>'));
        } else if (in.skip("P=")) {
            return backreference(start, groups.numberOf(start, groups.name(start, ')')));
        } else if (in.skip("<")) {
            throw in.error(start, "python.named");
        } else if (in.skip(">")) {
            return group(start, Node.Group.Kind.ATOMIC, 0);
        } else if (in.skip("(")) {
            return conditional(start);
        }
        Set<Flag> outside = flags.current();
        if (!flags.read(start, first)) {
            return new Node.FlagSwitch(token(start, Token.Kind.FLAGS));
        }
        Node group = group(start, Node.Group.Kind.PLAIN, 0);
        flags.set(outside);
        return group;
    }

    private Node capturing(int start, String name) {
        Node.Group group = group(start, Node.Group.Kind.CAPTURING, groups.open(start, name));
        groups.close(group);
        return group;
    }

    private Node conditional(int start) {
        int group = groups.tested(start);
        Span opener = token(start, Token.Kind.OPEN);
        Node yes = nested(this::sequence);
        List<Node> branches = skipChoiceOperator() ? List.of(yes, nested(this::sequence)) : List.of(yes);
        int bar = in.offset();
        if (in.skip("|")) {
            throw in.error(bar, "python.branches");
        }
        close(opener);
        return new Node.Conditional(
                in.spanFrom(start), opener, Node.Conditional.Test.STILL_CAPTURED, List.of(group), branches);
    }

    private Node escape(int start) {
        boolean ascii = flags.has(Flag.ASCII);
        if (in.seesDigit(PlainCursor.DECIMAL) && !escapes.seesOctal()) {
            return backreference(start, (int) in.number(PlainCursor.DECIMAL, 1, 2));
        } else if (in.skip("A")) {
            return anchor(start, TextEdge.START);
        } else if (in.skip("Z") || in.skip("z")) {
            return anchor(start, TextEdge.END);
        } else if (in.skip("b")) {
            return anchor(start, new WordBoundary(WordBoundary.Where.AT_AN_EDGE, PythonClasses.named('w', ascii)));
        } else if (in.skip("B")) {
            return anchor(
                    start, new WordBoundary(WordBoundary.Where.ELSEWHERE_IN_A_TEXT, PythonClasses.named('w', ascii)));
        }
        return escapes.set()
                .map(symbols -> symbolClass(start, Node.SymbolClass.Form.NAMED, symbols))
                .orElseGet(() -> literal(start, escapes.symbol(start)));
    }

    private Node backreference(int start, int group) {
        groups.requireReadable(start, group);
        return backreference(start, group, foldingUnderFlags(CaseFolding.LOWER));
    }

    /** Reads a class. A closing bracket that comes first is an ordinary member, as in {@code []a]}. */
    private Node brackets(int start) {
        boolean negated = in.skip("^");
        List<Node.SymbolClass.Member> members = new ArrayList<>();
        while (members.isEmpty() || !in.skip("]")) {
            if (in.peek() == Cursor.END) {
                throw PatternException.syntax(new Span(start, start + 1), "class.unclosed");
            }
            int from = in.offset();
            SymbolSet symbols = member(from);
            members.add(new Node.SymbolClass.Member(in.spanFrom(from), symbols));
        }
        return brackets(start, negated, members);
    }

    private SymbolSet member(int start) {
        SymbolSet first = escapes.inBrackets();
        if (!seesRangeDash()) {
            return first.size() == 1 ? folding().variants(first.first()) : first;
        }
        in.next();
        SymbolSet last = escapes.inBrackets();
        if (first.size() > 1 || last.size() > 1) {
            throw in.error(start, "class.rangeOfClass");
        }
        return range(start, first.first(), last.first());
    }

    private CaseFolding foldingUnderFlags(CaseFolding unicode) {
        return !flags.has(Flag.IGNORE_CASE) ? CaseFolding.NONE : flags.has(Flag.ASCII) ? CaseFolding.ASCII : unicode;
    }

    private void skipComments() {
        while (true) {
            int start = in.offset();
            boolean verbose = flags.has(Flag.COMMENTS);
            if (in.skip("(?#")) {
                skipCommentUpTo(')');
                if (!in.skip(")")) {
                    throw PatternException.syntax(new Span(start, start + "(?#".length()), "group.unclosed");
                }
                token(start, Token.Kind.COMMENT);
            } else if (verbose && in.skip("#")) {
                skipCommentUpTo('\n');
                token(start, Token.Kind.COMMENT);
            } else if (verbose && Ascii.SPACE.contains(in.peek())) {
                in.next();
            } else {
                return;
            }
        }
    }

    /** Skips the text of a comment. A backslash escapes the next symbol even there. */
    private void skipCommentUpTo(char closer) {
        while (in.peek() != closer && in.peek() != Cursor.END) {
            if (in.next() == '\\' && in.next() == Cursor.END) {
                throw in.error(in.offset() - 1, "escape.trailing");
            }
        }
    }
}
