package io.regmend.flavor.go;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.LineFeedAnchor;
import io.regmend.flavor.shared.QuotingParser;
import io.regmend.flavor.shared.WordBoundary;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of Go's regexp, and rejects what Go rejects. */
final class GoParser extends QuotingParser {
    /** The limit for one count, and also for the product of nested counts. */
    private static final int LARGEST_COUNT = 1_000;

    private final GoEscapes escapes = new GoEscapes(this);
    private final List<String> names = new ArrayList<>();

    GoParser(String source, Dialect dialect) {
        super(source, dialect);
    }

    @Override
    public SyntaxTree parse() {
        Node root = root();
        requireFewCopies(root, LARGEST_COUNT);
        return tree(root, names, new GoNotation(isUngreedy(root)), quotes());
    }

    /** A number with a leading zero makes no count in Go, so {@code a{01}} is plain text. */
    @Override
    protected Optional<Counts> betweenBraces() {
        int start = in.offset();
        return plainCounts()
                .filter(any -> Stream.of(in.spanFrom(start).of(in.source()).split("[,}]", -1))
                        .noneMatch(number -> number.length() > 1 && number.startsWith("0")))
                .map(counts -> {
                    if (Math.max(counts.min(), counts.max()) > LARGEST_COUNT) {
                        throw in.error(start - 1, "go.count");
                    }
                    return counts;
                });
    }

    @Override
    protected @Nullable Node part() {
        skipQuoteSigns();
        if (!isQuoting()) {
            if (endsSequence()) {
                return null;
            }
            refuseQuantifier("quantifier.dangling");
        }
        Node atom = isQuoting() ? literal(in.offset(), in.next()) : atom();
        skipQuoteSigns();
        int start = in.offset();
        Optional<Quantifier> quantifier = isQuoting() ? Optional.empty() : quantifier();
        if (quantifier.isEmpty()) {
            return atom;
        }
        if (atom instanceof Node.FlagSwitch) {
            throw in.error(start, "quantifier.dangling");
        }
        Node repeat = repeat(atom, quantifier.get().withGreed(greed(in.skip("?"))), start);
        refuseQuantifier(in.sees("+") ? "go.possessive" : "quantifier.second");
        return repeat;
    }

    private void skipQuoteSigns() {
        boolean more = true;
        while (more) {
            more = skipQuoteSign();
        }
    }

    private Node atom() {
        int start = in.offset();
        int symbol = in.next();
        boolean lines = has(Flag.MULTILINE);
        return switch (symbol) {
            case '(' -> brackets(start);
            case '[' -> members(start);
            case '\\' -> escape(start);
            case '.' -> dot(start);
            case '^' -> anchor(start, lines ? LineFeedAnchor.LINE_START : TextEdge.START);
            case '$' -> anchor(start, lines ? LineFeedAnchor.LINE_END : TextEdge.END);
            default -> literal(start, symbol);
        };
    }

    private Node brackets(int start) {
        Set<Flag> outside = flags();
        Node group;
        if (!in.skip("?")) {
            group = capturing(start, "");
        } else if (in.sees("=") || in.sees("!") || in.sees("<=") || in.sees("<!")) {
            throw in.error(start, "go." + lookaround().orElseThrow());
        } else if (in.skip("P<") || in.skip("<")) {
            group = capturing(
                    start,
                    in.upTo('>')
                            .filter(name -> !name.isEmpty() && Ascii.WORD.containsAll(SymbolSet.of(name)))
                            .orElseThrow(() -> in.error(start, "go.name")));
        } else if (switchFlags(start)) {
            group = group(start, Node.Group.Kind.PLAIN, 0);
        } else {
            return new Node.FlagSwitch(token(start, Token.Kind.FLAGS));
        }
        setFlags(outside);
        return group;
    }

    private Node capturing(int start, String name) {
        names.add(name);
        return group(start, Node.Group.Kind.CAPTURING, names.size());
    }

    /** After {@code (?}, reads and applies flags. Returns true if they open a group, as in {@code (?i:…)}. */
    private boolean switchFlags(int start) {
        boolean on = true;
        while (!in.seesOneOf(":)") || in.source().charAt(in.offset() - 1) == '-') {
            int letter = in.next();
            if (on && letter == '-') {
                on = false;
            } else {
                switchFlag(
                        GoFlavor.GO
                                .flag(letter)
                                .orElseThrow(() -> in.error(
                                        start,
                                        letter == '>'
                                                ? "go.atomic"
                                                : letter == 'x' || letter == '#'
                                                        ? "go.comment"
                                                        : letter == 'P' && in.sees("=") ? "go.reference" : "go.group")),
                        on);
            }
        }
        return in.next() == ':';
    }

    private Node escape(int start) {
        if (in.seesOneOf("Az")) {
            return anchor(start, in.next() == 'A' ? TextEdge.START : TextEdge.END);
        } else if (in.seesOneOf("bB")) {
            return anchor(
                    start,
                    new WordBoundary(
                            in.next() == 'b' ? WordBoundary.Where.AT_AN_EDGE : WordBoundary.Where.ELSEWHERE,
                            Ascii.WORD));
        }
        return escapes.set(start)
                .map(symbols -> symbolClass(start, Node.SymbolClass.Form.NAMED, symbols))
                .orElseGet(() -> literal(start, escapes.symbol(start)));
    }

    /** Reads a class. A closing bracket that comes first is an ordinary member, as in {@code []a]}. */
    private Node members(int start) {
        boolean negated = in.skip("^");
        List<Node.SymbolClass.Member> members = new ArrayList<>();
        while (members.isEmpty() || !in.skip("]")) {
            if (in.peek() == Cursor.END) {
                throw PatternException.syntax(new Span(start, start + 1), "class.unclosed");
            }
            int from = in.offset();
            SymbolSet symbols = escapes.posix()
                    .or(() -> in.skip("\\") ? escapes.set(from) : Optional.empty())
                    .orElseGet(() -> {
                        in.moveTo(from);
                        int first = classSymbol();
                        return seesRangeDash() && in.skip("-")
                                ? range(from, first, classSymbol())
                                : folding().variants(first);
                    });
            members.add(new Node.SymbolClass.Member(in.spanFrom(from), symbols));
        }
        return brackets(start, negated, members);
    }

    private int classSymbol() {
        int start = in.offset();
        return in.skip("\\") ? escapes.symbol(start) : in.next();
    }

    /** Limits the product of nested counts, because Go expands each count into copies. */
    private static void requireFewCopies(Node node, int allowed) {
        int copies = node instanceof Node.Repeat repeat
                ? (repeat.quantifier().isUnbounded()
                        ? Math.max(1, repeat.quantifier().min())
                        : repeat.quantifier().max())
                : 1;
        if (copies > allowed) {
            throw PatternException.syntax(node.span(), "go.count");
        }
        for (Node child : node.children()) {
            requireFewCopies(child, copies == 0 ? LARGEST_COUNT : allowed / copies);
        }
    }
}
