package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads what stands between the square brackets of one class. */
final class PcreMembers {
    private final PcreParser parser;
    private final PcreEscapes escapes;
    private final PlainCursor in;
    private final boolean ignoresSpace;

    /** One symbol or a named class, with all the symbols that it matches. {@code symbol} is -1 for a named class. */
    private record Item(int symbol, SymbolSet symbols) {}

    PcreMembers(PcreParser parser, PcreEscapes escapes, boolean ignoresSpace) {
        this.parser = parser;
        this.escapes = escapes;
        this.ignoresSpace = ignoresSpace;
        in = parser.in;
    }

    /** Reads the {@code ^}, if there is one. */
    boolean isNegated(int opener) {
        int end = posixEnd(opener);
        if (end >= 0) {
            in.moveTo(end);
            throw in.error(opener, "pcre.posixOutside");
        }
        skipIgnored();
        return !parser.isQuoting() && in.skip("^");
    }

    /** Reads the members. A closing bracket that comes first is an ordinary member, as in {@code []a]}. */
    List<Node.SymbolClass.Member> read(int opener) {
        List<Node.SymbolClass.Member> members = new ArrayList<>();
        skipIgnored();
        while (members.isEmpty() || parser.isQuoting() || !in.skip("]")) {
            members.add(member(opener));
        }
        return members;
    }

    private Node.SymbolClass.Member member(int opener) {
        int start = in.offset();
        Item first = item(opener);
        if (first.symbol < 0
                && in.sees("-")
                && !in.sees("-]")
                && in.offset() + 1 < in.source().length()) {
            throw in.error(start, "class.rangeOfClass");
        }
        Node.SymbolClass.Member alone = new Node.SymbolClass.Member(in.spanFrom(start), first.symbols);
        skipIgnored();
        int dash = in.offset();
        if (first.symbol < 0 || parser.isQuoting() || in.sees("-]") || !in.skip("-")) {
            return alone;
        }
        skipIgnored();
        if (!parser.isQuoting() && in.sees("]")) {
            return new Node.SymbolClass.Member(new Span(start, dash + 1), first.symbols.union(SymbolSet.of('-')));
        }
        Item last = item(opener);
        if (last.symbol < 0) {
            throw in.error(start, "class.rangeOfClass");
        }
        Node.SymbolClass.Member range =
                new Node.SymbolClass.Member(in.spanFrom(start), parser.between(start, first.symbol, last.symbol));
        skipIgnored();
        return range;
    }

    private Item item(int opener) {
        int start = in.offset();
        if (in.peek() == Cursor.END) {
            throw PatternException.syntax(new Span(opener, opener + 1), "class.unclosed");
        }
        boolean quoted = parser.isQuoting();
        Optional<SymbolSet> named = quoted
                ? Optional.empty()
                : in.sees("[") ? posix() : in.skip("\\") ? escapes.set(start) : Optional.empty();
        if (named.isPresent()) {
            return new Item(-1, named.get());
        }
        int symbol = in.offset() > start ? escapes.symbol(start) : in.next();
        return new Item(symbol, parser.folding().variants(symbol));
    }

    private Optional<SymbolSet> posix() {
        int start = in.offset();
        int end = posixEnd(start);
        if (end < 0) {
            return Optional.empty();
        }
        in.moveTo(end);
        String written = in.source().startsWith("[:", start) ? in.source().substring(start + 2, end - 2) : "";
        boolean negated = written.startsWith("^");
        SymbolSet symbols = PcreClasses.posix(written.substring(negated ? 1 : 0), parser.flags())
                .orElseThrow(() -> in.error(start, "posix.unknown"));
        return Optional.of(negated ? symbols.complement() : symbols);
    }

    /** The end of the {@code [:name:]}, {@code [.name.]} or {@code [=name=]} at an offset; -1 if there is none. */
    private int posixEnd(int start) {
        String source = in.source();
        if (start + 1 >= source.length() || ":.=".indexOf(source.charAt(start + 1)) < 0) {
            return -1;
        }
        char sign = source.charAt(start + 1);
        for (int at = start + 2; at + 1 < source.length(); at++) {
            if (source.startsWith("\\]", at) || source.startsWith("\\\\", at)) {
                at++;
            } else if (source.startsWith("[" + sign, at) || source.charAt(at) == ']') {
                return -1;
            } else if (source.startsWith(sign + "]", at)) {
                return at + 2;
            }
        }
        return -1;
    }

    private void skipIgnored() {
        boolean more = true;
        while (more) {
            more = parser.skipQuoteSign()
                    || (!parser.isQuoting() && (in.skip("\\E") || (ignoresSpace && (in.skip(" ") || in.skip("\t")))));
        }
    }
}
