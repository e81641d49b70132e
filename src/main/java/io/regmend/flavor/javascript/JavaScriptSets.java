package io.regmend.flavor.javascript;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a class under the v flag. It is a union, an intersection or a difference, and may hold other classes. */
final class JavaScriptSets {
    private static final String SYNTAX = "()[]{}/-|";
    /** These signs may not be doubled, because JavaScript reserves the pairs for future use. */
    private static final String NOT_TWICE = "&!#$%*+,.:;<=>?@^`~";

    private static final String ESCAPABLE = "&-!#%,:;<=>@`~";

    private final JavaScriptParser parser;
    private final JavaScriptEscapes escapes;
    private final PlainCursor in;
    /** Whether the last operand was a range. Next to an operator, a range needs brackets of its own. */
    private boolean wasRange;

    JavaScriptSets(JavaScriptParser parser, JavaScriptEscapes escapes) {
        this.parser = parser;
        this.escapes = escapes;
        in = parser.in;
    }

    /** Reads the members and the closing bracket. An intersection or a difference counts as one member. */
    List<Node.SymbolClass.Member> members(int opener) {
        List<Node.SymbolClass.Member> members = new ArrayList<>();
        while (!in.skip("]")) {
            if (in.peek() == Cursor.END) {
                throw PatternException.syntax(new Span(opener, opener + 1), "class.unclosed");
            }
            int start = in.offset();
            SymbolSet symbols = operand(true);
            if (members.isEmpty() && !wasRange && (in.sees("--") || in.sees("&&"))) {
                symbols = operation(start, symbols);
            }
            members.add(new Node.SymbolClass.Member(in.spanFrom(start), symbols));
        }
        return members;
    }

    private SymbolSet operation(int start, SymbolSet first) {
        String operator = in.sees("--") ? "--" : "&&";
        SymbolSet symbols = first;
        while (!in.sees("]")) {
            if (!in.skip(operator) || (operator.equals("&&") && in.sees("&"))) {
                throw in.error(start, "javascript.operators");
            }
            symbols = operator.equals("--") ? symbols.minus(operand(false)) : symbols.intersection(operand(false));
        }
        return symbols;
    }

    private SymbolSet operand(boolean mayBeRange) {
        wasRange = false;
        int start = in.offset();
        if (in.skip("[")) {
            boolean negated = in.skip("^");
            SymbolSet inner = parser.nested(() -> members(start)).stream()
                    .map(Node.SymbolClass.Member::symbols)
                    .reduce(SymbolSet.NONE, SymbolSet::union);
            wasRange = false;
            return negated ? inner.complement() : inner;
        } else if (in.skip("\\q{")) {
            return strings(start);
        }
        Optional<SymbolSet> named = in.skip("\\") ? escapes.set(start) : Optional.empty();
        if (named.isPresent()) {
            return named.get();
        }
        in.moveTo(start);
        int first = symbol();
        wasRange = mayBeRange && !in.sees("--") && in.skip("-");
        int last = wasRange ? symbol() : first;
        if (last < first) {
            throw in.error(start, "class.backwards", Visible.symbol(first), Visible.symbol(last));
        }
        return parser.folding().closure(SymbolSet.range(first, last));
    }

    /** Reads <code>\q{a|b}</code>. Regmend's classes match one symbol, so longer strings are unsupported. */
    private SymbolSet strings(int start) {
        SymbolSet symbols = SymbolSet.NONE;
        boolean single = true;
        do {
            int length = 0;
            for (; !in.seesOneOf("|}"); length++) {
                symbols = symbols.union(parser.folding().variants(symbol()));
            }
            single &= length == 1;
        } while (in.next() == '|');
        if (!single) {
            parser.unsupported(start, "unsupported.strings");
        }
        return symbols;
    }

    private int symbol() {
        int start = in.offset();
        if (in.skip("\\")) {
            return in.seesOneOf(ESCAPABLE) ? in.next() : escapes.symbol(start, true);
        }
        int symbol = in.next();
        if (symbol == Cursor.END) {
            throw PatternException.syntax(Span.at(start), "class.unclosed");
        }
        if (SYNTAX.indexOf(symbol) >= 0 || (NOT_TWICE.indexOf(symbol) >= 0 && in.peek() == symbol)) {
            throw in.error(start, "javascript.setSign");
        }
        return symbol;
    }
}
