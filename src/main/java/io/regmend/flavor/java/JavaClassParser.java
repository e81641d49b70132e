package io.regmend.flavor.java;

import io.regmend.flavor.shared.Cursor;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a class in square brackets: members, ranges, inner classes and {@code &&}. */
final class JavaClassParser {
    private static final String ONLY_OUTSIDE = "123456789AbBGRXZzk";
    private static final int VERTICAL_TAB = 0x0B;

    private final JavaCursor in;
    private final JavaEscapes escapes;
    private final JavaParser parser;

    JavaClassParser(JavaCursor in, JavaEscapes escapes, JavaParser parser) {
        this.in = in;
        this.escapes = escapes;
        this.parser = parser;
    }

    /** Reads from the opening bracket to the closing one. A caret negates the whole class, after any intersections. */
    Node.SymbolClass brackets() {
        int start = in.start();
        in.next();
        boolean negated = in.peekRaw(0) == '^' && in.skip('^');
        List<Node.SymbolClass.Member> members = new ArrayList<>();
        SymbolSet symbols = content(start, members);
        in.next();
        return new Node.SymbolClass(
                in.spanFrom(start),
                negated ? Node.SymbolClass.Form.NEGATED_BRACKETS : Node.SymbolClass.Form.BRACKETS,
                negated ? symbols.complement() : symbols,
                List.copyOf(members));
    }

    /** Reads up to the closing bracket. A closing bracket that comes first is an ordinary member. */
    private SymbolSet content(int opener, List<Node.SymbolClass.Member> members) {
        List<SymbolSet.Range> ranges = new ArrayList<>();
        int parts = 0;
        while (parts == 0 || in.peek() != ']') {
            int start = in.start();
            if (in.peek() == Cursor.END) {
                throw PatternException.syntax(new Span(opener, opener + 1), "class.unclosed");
            }
            if (skipIntersection()) {
                Optional<SymbolSet> right = rightOperand(opener, members);
                if (parts == 0 && right.isEmpty()) {
                    throw in.error(start, "class.intersection");
                }
                if ((parts > 1 && right.isEmpty()) || (in.peek() == '&' && in.peekRaw(1) != '&')) {
                    throw strayAmpersand(start);
                }
                SymbolSet left = parts == 0 ? SymbolSet.ALL : SymbolSet.ofRanges(ranges);
                ranges = new ArrayList<>(
                        right.map(left::intersection).orElse(left).ranges());
            } else {
                ranges.addAll(member(members).ranges());
            }
            parts++;
        }
        return SymbolSet.ofRanges(ranges);
    }

    private boolean skipIntersection() {
        int start = in.start();
        JavaCursor.Mark before = in.mark();
        if (!in.skip('&')) {
            return false;
        }
        int adjacent = in.peekRaw(0);
        if (in.skip('&')) {
            return true;
        }
        if (in.peek() != adjacent) {
            throw strayAmpersand(start);
        }
        in.reset(before);
        return false;
    }

    /** Refuses a misplaced ampersand as unsupported. Java itself drops members, misreads the bracket or crashes. */
    private PatternException strayAmpersand(int start) {
        return PatternException.unsupported(in.spanFrom(start), "unsupported.ampersand");
    }

    private Optional<SymbolSet> rightOperand(int opener, List<Node.SymbolClass.Member> members) {
        List<SymbolSet> parts = new ArrayList<>();
        while (in.peek() != ']' && in.peek() != '&') {
            parts.add(in.peek() == '[' ? member(members) : parser.nested(() -> content(opener, members)));
        }
        return parts.stream().reduce(SymbolSet::union);
    }

    private SymbolSet member(List<Node.SymbolClass.Member> members) {
        int start = in.start();
        SymbolSet symbols = in.peek() == '[' ? parser.nested(this::brackets).symbols() : symbolOrRange(start);
        members.add(new Node.SymbolClass.Member(in.spanFrom(start), symbols));
        return symbols;
    }

    private SymbolSet symbolOrRange(int start) {
        int first = in.next();
        if (first == '\\') {
            int letter = in.nextRaw();
            boolean startsRange = letter == 'v' && in.peekRaw(0) == '-';
            Optional<SymbolSet> named = startsRange ? Optional.empty() : escapes.set(letter, start);
            if (named.isPresent()) {
                return named.get();
            }
            first = escapedSymbol(letter, start);
        }
        first = JavaCursor.unquoted(first);
        CaseFolding folding = JavaClasses.folding(in.flags());
        int afterDash = in.peek() == '-' ? in.peekRaw(1) : Cursor.END;
        if (afterDash == Cursor.END || afterDash == '[' || afterDash == ']') {
            return folding.variants(first);
        }
        in.next();
        int last = rangeEnd(start);
        if (last < first) {
            throw in.error(start, "class.backwards", Visible.symbol(first), Visible.symbol(last));
        }
        return folding.variants(first, last);
    }

    private int rangeEnd(int rangeStart) {
        int start = in.start();
        int last = in.next();
        if (last == Cursor.END) {
            throw in.error(rangeStart, "class.rangeEnd");
        }
        if (last != '\\') {
            return JavaCursor.unquoted(last);
        }
        int letter = in.nextRaw();
        if (letter != 'v' && escapes.set(letter, start).isPresent()) {
            throw in.error(rangeStart, "class.rangeEnd");
        }
        return escapedSymbol(letter, start);
    }

    /** The symbol of an escape. At either end of a range, {@code \v} has its old meaning, the vertical tab. */
    private int escapedSymbol(int letter, int start) {
        if (letter != Cursor.END && ONLY_OUTSIDE.indexOf(letter) >= 0) {
            throw in.error(start, "class.escape");
        }
        return letter == 'v' ? VERTICAL_TAB : escapes.symbol(letter, start);
    }
}
