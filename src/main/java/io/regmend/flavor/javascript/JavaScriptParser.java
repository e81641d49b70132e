package io.regmend.flavor.javascript;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.PlainCursorParser;
import io.regmend.flavor.shared.WordBoundary;
import io.regmend.repair.edit.Counts;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the syntax of RegExp. Under the u or v flag the rules are strict. Otherwise the looser rules for web
 * compatibility apply.
 */
final class JavaScriptParser extends PlainCursorParser {
    private final NavigableMap<Integer, Set<Flag>> flagsFrom = new TreeMap<>();
    private Set<Flag> flags;
    private final boolean unicode;
    private final JavaScriptGroups groups;
    private final JavaScriptEscapes escapes;

    JavaScriptParser(String source, Dialect dialect) {
        super(source, dialect);
        flags = dialect.flags();
        flagsFrom.put(0, flags);
        unicode = JavaScriptFlavor.isUnicode(flags);
        groups = new JavaScriptGroups(source, in);
        escapes = new JavaScriptEscapes(this, unicode, groups.hasNames());
    }

    @Override
    public SyntaxTree parse() {
        if (flags.contains(Flag.UNICODE) && hasSets()) {
            throw PatternException.syntax(Span.at(0), "javascript.bothUnicode");
        }
        Node root = root();
        groups.requireNamesApart(root);
        return tree(root, groups.names(), new JavaScriptNotation(unicode, hasSets(), flags.contains(Flag.MULTILINE)));
    }

    @Override
    public NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return flagsFrom;
    }

    /** Whether the v flag is on. */
    boolean hasSets() {
        return flags.contains(Flag.UNICODE_SETS);
    }

    @Override
    public CaseFolding folding() {
        return !flags.contains(Flag.IGNORE_CASE) ? CaseFolding.NONE : unicode ? CaseFolding.SIMPLE : CaseFolding.UPPER;
    }

    /** JavaScript caps both numbers at 2³¹ - 1 before it checks their order. */
    @Override
    protected Optional<Counts> betweenBraces() {
        long min = in.number(PlainCursor.DECIMAL);
        long max = in.skip(",") ? in.number(PlainCursor.DECIMAL) : min;
        return min >= 0 && in.skip("}")
                ? Optional.of(new Counts(Math.min(min, Integer.MAX_VALUE), Math.min(max, Integer.MAX_VALUE)))
                : Optional.empty();
    }

    @Override
    protected @Nullable Node part() {
        if (endsSequence()) {
            return null;
        }
        refuseQuantifier("quantifier.dangling");
        Node atom = atom();
        if (atom instanceof Node.Anchor) {
            return atom;
        }
        if (atom instanceof Node.Group group
                && (unicode ? group.kind().isLookaround() : group.kind().isLookbehind())) {
            refuseQuantifier("javascript.repeatedLook");
        }
        int start = in.offset();
        Optional<Quantifier> quantifier = quantifier();
        if (quantifier.isEmpty()) {
            return atom;
        }
        Node repeat = repeat(
                atom, in.skip("?") ? quantifier.get().withGreed(Quantifier.Greed.LAZY) : quantifier.get(), start);
        refuseQuantifier(in.sees("+") ? "javascript.possessive" : "quantifier.second");
        return repeat;
    }

    private Node atom() {
        int start = in.offset();
        int symbol = in.next();
        boolean lines = flags.contains(Flag.MULTILINE);
        if (unicode && (symbol == '{' || symbol == '}' || symbol == ']')) {
            throw in.error(start, "javascript.bracket");
        }
        return switch (symbol) {
            case '(' -> in.skip("?") ? extension(start) : group(start, Node.Group.Kind.CAPTURING, groups.open(""));
            case '[' -> hasSets() ? setClass(start) : brackets(start);
            case '\\' -> escape(start);
            case '.' ->
                symbolClass(
                        start,
                        Node.SymbolClass.Form.ANY,
                        flags.contains(Flag.DOT_ALL) ? SymbolSet.ALL : JavaScriptClasses.LINE_TERMINATORS.complement());
            case '^' -> anchor(start, lines ? JavaScriptAnchor.LINE_START : TextEdge.START);
            case '$' -> anchor(start, lines ? JavaScriptAnchor.LINE_END : TextEdge.END);
            default -> literal(start, symbol);
        };
    }

    /** Reads the rest of a group that starts with {@code (?}. */
    private Node extension(int start) {
        Optional<Node.Group.Kind> kind = in.skip(":") ? Optional.of(Node.Group.Kind.PLAIN) : lookaround();
        if (kind.isPresent()) {
            return group(start, kind.get(), 0);
        }
        if (in.skip("<")) {
            return group(start, Node.Group.Kind.CAPTURING, groups.open(groups.name(start)));
        }
        if (in.seesOneOf("ims-")) {
            return modified(start);
        }
        String key = switch (in.next()) {
            case 'P' -> "javascript.pythonName";
            case '>' -> "javascript.atomic";
            case '#' -> "javascript.comment";
            case '(' -> "javascript.conditional";
            case 'x', 'u', 'a', 'd', 'U' -> "javascript.flags";
            default -> "javascript.group";
        };
        throw in.error(start, key);
    }

    /** A group such as {@code (?i-s:…)}. No flag may be named twice. */
    private Node modified(int start) {
        Set<Flag> outside = flags;
        Set<Flag> inside = new HashSet<>(outside);
        Set<Flag> named = new HashSet<>();
        boolean on = true;
        while (!in.skip(":") || named.isEmpty()) {
            if (on && in.skip("-")) {
                on = false;
            } else {
                Flag flag = Optional.of(in.next())
                        .filter(letter -> "ims".indexOf(letter) >= 0)
                        .flatMap(JavaScriptFlavor.JAVASCRIPT::flag)
                        .filter(named::add)
                        .orElseThrow(() -> in.error(start, "javascript.flags"));
                if (on) {
                    inside.add(flag);
                } else {
                    inside.remove(flag);
                }
            }
        }
        setFlags(inside);
        Node group = group(start, Node.Group.Kind.PLAIN, 0);
        setFlags(outside);
        return group;
    }

    private void setFlags(Set<Flag> next) {
        flags = next;
        flagsFrom.put(in.offset(), next);
    }

    private Node setClass(int start) {
        boolean negated = in.skip("^");
        return brackets(start, negated, new JavaScriptSets(this, escapes).members(start));
    }

    private Node escape(int start) {
        SymbolSet word = JavaScriptClasses.named('w', folding());
        if (in.skip("b")) {
            return anchor(start, new WordBoundary(WordBoundary.Where.AT_AN_EDGE, word));
        } else if (in.skip("B")) {
            return anchor(start, new WordBoundary(WordBoundary.Where.ELSEWHERE, word));
        } else if ((unicode || groups.hasNames()) && in.skip("k")) {
            return backreference(start, groups.reference(start), folding());
        } else if (in.seesOneOf("123456789")) {
            long group = in.number(PlainCursor.DECIMAL);
            if (group <= groups.total()) {
                return backreference(start, (int) group, folding());
            } else if (unicode) {
                throw in.error(start, "javascript.noGroup");
            }
            // With no such group, the digits are an octal escape, or just digits.
            in.moveTo(start + 1);
        }
        return escapes.set(start)
                .map(symbols -> symbolClass(start, Node.SymbolClass.Form.NAMED, symbols))
                .orElseGet(() -> literal(start, escapes.symbol(start, false)));
    }

    /** Reads a class. The first closing bracket ends it, so {@code []} matches nothing and {@code [^]} any symbol. */
    private Node brackets(int start) {
        boolean negated = in.skip("^");
        List<Node.SymbolClass.Member> members = new ArrayList<>();
        while (!in.skip("]")) {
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
        End first = end();
        if (!seesRangeDash()) {
            return first.symbols;
        }
        in.next();
        End last = end();
        if (first.symbol >= 0 && last.symbol >= 0) {
            return range(start, first.symbol, last.symbol);
        } else if (unicode) {
            throw in.error(start, "class.rangeOfClass");
        }
        return first.symbols.union(SymbolSet.of('-')).union(last.symbols);
    }

    private End end() {
        int start = in.offset();
        boolean escaped = in.skip("\\");
        Optional<SymbolSet> named = escaped ? escapes.set(start) : Optional.empty();
        if (named.isPresent()) {
            return new End(-1, named.get());
        }
        int symbol = escaped ? escapes.symbol(start, true) : in.next();
        return new End(symbol, folding().variants(symbol));
    }

    /** A possible end of a range, with all the symbols that it matches. {@code symbol} is -1 for a named class. */
    private record End(int symbol, SymbolSet symbols) {}
}
