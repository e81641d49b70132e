package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.LineFeedAnchor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.QuotingParser;
import io.regmend.flavor.shared.SearchAnchor;
import io.regmend.flavor.shared.WordBoundary;
import io.regmend.limits.LimitException;
import io.regmend.repair.edit.Counts;
import io.regmend.symbols.Ascii;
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
import io.regmend.syntax.literal.PieceScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of PCRE2, and rejects what version 10.42 rejects. {@link PcreBrackets} reads the groups. */
final class PcreParser extends QuotingParser {
    private static final int LARGEST_COUNT = 65_535;
    private static final SymbolSet IGNORED_SPACE = Ascii.SPACE.union(SymbolSet.of("\u0085\u200E\u200F\u2028\u2029"));

    final PcreGroups groups;
    private final PcreEscapes escapes = new PcreEscapes(this);
    private final PcreBrackets brackets;

    private PcreParser(String source, Dialect dialect, @Nullable PcreGroups all) {
        super(source, dialect);
        groups = new PcreGroups(in, all);
        brackets = new PcreBrackets(this);
    }

    /**
     * Reads the pattern once to find its groups, and returns a parser for the second reading. If the first reading
     * fails, the returned parser fails in the same way.
     */
    static PcreParser of(String source, Dialect dialect) {
        PcreParser first = new PcreParser(source, dialect, null);
        try {
            first.root();
            return new PcreParser(source, dialect, first.groups);
        } catch (PatternException | LimitException unreadable) {
            return new PcreParser(source, dialect, null);
        }
    }

    @Override
    public SyntaxTree parse() {
        Node root = root();
        new PcreLookbehinds(root).requireFixedLengths();
        boolean commented = flagsFrom().values().stream().anyMatch(flags -> flags.contains(Flag.COMMENTS));
        return tree(root, groups.names(), new PcreNotation(commented, isUngreedy(root)), quotes());
    }

    @Override
    protected Optional<Counts> betweenBraces() {
        int start = in.offset() - 1;
        return plainCounts().map(counts -> {
            if (Math.max(counts.min(), counts.max()) > LARGEST_COUNT) {
                throw in.error(start, "pcre.count", LARGEST_COUNT);
            }
            return counts;
        });
    }

    @Override
    protected @Nullable Node part() {
        skipIgnored();
        if (!isQuoting()) {
            if (endsSequence()) {
                return null;
            }
            refuseQuantifier("quantifier.dangling");
        }
        Node atom = isQuoting() ? literal(in.offset(), in.next()) : atom();
        if (atom instanceof Node.FlagSwitch || atom instanceof Node.Anchor) {
            return atom;
        }
        skipIgnored();
        int start = in.offset();
        Optional<Quantifier> quantifier = isQuoting() ? Optional.empty() : quantifier();
        if (quantifier.isEmpty()) {
            return atom;
        }
        Node repeat = repeat(
                atom,
                quantifier.get().withGreed(in.skip("+") ? Quantifier.Greed.POSSESSIVE : greed(in.skip("?"))),
                start);
        skipIgnored();
        if (!isQuoting()) {
            refuseQuantifier("quantifier.second");
        }
        return repeat;
    }

    /** Skips comments, the markers of a quote and, under the x flag, white space. */
    void skipIgnored() {
        while (true) {
            int start = in.offset();
            if (skipQuoteSign()) {
                continue;
            }
            if (isQuoting()) {
                return;
            } else if (in.skip("\\E")) {
                token(start, Token.Kind.FLAGS);
            } else if (in.skip("(?#")) {
                if (in.upTo(')').isEmpty()) {
                    throw in.error(start, "group.unclosed");
                }
                token(start, Token.Kind.COMMENT);
            } else if (has(Flag.COMMENTS) && in.sees("#")) {
                in.moveTo(PieceScanner.lineEnd(in.source(), start));
                token(start, Token.Kind.COMMENT);
            } else if (has(Flag.COMMENTS) && IGNORED_SPACE.contains(in.peek())) {
                in.next();
            } else {
                return;
            }
        }
    }

    private Node atom() {
        int start = in.offset();
        int symbol = in.next();
        boolean lines = has(Flag.MULTILINE);
        return switch (symbol) {
            case '(' -> brackets.read(start);
            case '[' -> symbolClass(start);
            case '\\' -> escape(start);
            case '.' -> dot(start);
            case '^' -> anchor(start, lines ? LineFeedAnchor.INNER_LINE_START : TextEdge.START);
            case '$' -> anchor(start, lines ? LineFeedAnchor.LINE_END : LineFeedAnchor.END);
            default -> literal(start, symbol);
        };
    }

    private Node symbolClass(int start) {
        if (in.skip("[:<:]]")) {
            return boundary(start, WordBoundary.Where.AT_A_START);
        } else if (in.skip("[:>:]]")) {
            return boundary(start, WordBoundary.Where.AT_AN_END);
        }
        PcreMembers members = new PcreMembers(this, escapes, brackets.ignoresSpaceInClasses());
        return brackets(start, members.isNegated(start), members.read(start));
    }

    private Node escape(int start) {
        int letter = in.next();
        return switch (letter) {
            case 'A' -> anchor(start, TextEdge.START);
            case 'Z' -> anchor(start, LineFeedAnchor.END);
            case 'z' -> anchor(start, TextEdge.END);
            case 'G' -> anchor(start, SearchAnchor.PREVIOUS_MATCH_END);
            case 'K' -> anchor(start, SearchAnchor.MATCH_START);
            case 'b' -> boundary(start, WordBoundary.Where.AT_AN_EDGE);
            case 'B' -> boundary(start, WordBoundary.Where.ELSEWHERE);
            case 'R' -> new Node.LineBreak(token(start, Token.Kind.CLASS));
            case 'X', 'C' -> {
                unsupported(start, letter == 'X' ? "unsupported.grapheme" : "unsupported.unit");
                yield symbolClass(start, Node.SymbolClass.Form.NAMED, SymbolSet.ALL);
            }
            case 'g' -> numberedReference(start);
            case 'k' -> reference(start, groups.named(start, closerOf(start, "reference.name")));
            default -> symbolOrReference(start);
        };
    }

    private Node symbolOrReference(int start) {
        in.moveTo(start + 1);
        // A number from 10 on is a symbol in octal, unless that many groups have been opened.
        boolean octalToo = in.seesOneOf("1234567");
        long number = in.sees("0") ? -1 : in.number(PlainCursor.DECIMAL);
        in.moveTo(start + 1);
        if (number > 0 && (!octalToo || number < PlainCursor.DECIMAL || number <= groups.latest())) {
            return reference(start, List.of(groups.number(start, false)));
        }
        if (in.sees("N") && !in.sees("N{U+")) {
            in.next();
            int after = in.offset();
            if (in.sees("{") && quantifier().isEmpty()) {
                throw in.error(start, "pcre.named");
            }
            in.moveTo(after);
            return symbolClass(
                    start, Node.SymbolClass.Form.NAMED, SymbolSet.of('\n').complement());
        }
        return escapes.set(start)
                .map(symbols -> symbolClass(start, Node.SymbolClass.Form.NAMED, symbols))
                .orElseGet(() -> literal(start, escapes.symbol(start)));
    }

    /** Reads what follows {@code \g}. In angle brackets or quotes it is a call. Otherwise it is a backreference. */
    private Node numberedReference(int start) {
        if (groups.seesNumber()) {
            return reference(start, List.of(groups.number(start, false)));
        }
        char closer = closerOf(start, "pcre.reference");
        boolean numbered = groups.seesNumber();
        List<Integer> meant = numbered ? List.of(groups.number(start, closer != '}')) : groups.named(start, closer);
        if (numbered && !in.skip(closer)) {
            throw in.error(start, "pcre.reference");
        }
        return closer == '}' ? reference(start, meant) : call(start, meant.get(0));
    }

    private char closerOf(int start, String key) {
        if (!in.seesOneOf("{<'")) {
            throw in.error(start, key);
        }
        return "}>'".charAt("{<'".indexOf(in.next()));
    }

    private Node boundary(int start, WordBoundary.Where where) {
        return anchor(start, new WordBoundary(where, PcreClasses.named('w', has(Flag.UNICODE_PROPERTIES))));
    }

    Node reference(int start, List<Integer> meant) {
        return backreference(start, meant, folding());
    }

    Node call(int start, int group) {
        return new Node.Call(token(start, Token.Kind.BACKREFERENCE), group);
    }

    Node flagSwitch(int start) {
        return new Node.FlagSwitch(token(start, Token.Kind.FLAGS));
    }

    Optional<Node.Group.Kind> lookaroundKind() {
        return lookaround();
    }

    Node.Group opened(int start, Node.Group.Kind kind, int number) {
        return group(start, kind, number);
    }

    /** Reads alternatives and the closing bracket, and runs {@code between} after each bar. */
    List<Node> alternatives(Span opener, Runnable between) {
        List<Node> all = new ArrayList<>(List.of(nested(this::sequence)));
        while (skipChoiceOperator()) {
            between.run();
            all.add(nested(this::sequence));
        }
        close(opener);
        return List.copyOf(all);
    }

    Span opener(int start) {
        return token(start, Token.Kind.OPEN);
    }

    SymbolSet between(int start, int first, int last) {
        return range(start, first, last);
    }
}
