package io.regmend.flavor.shared;

import io.regmend.repair.edit.Counts;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A parser for the flavors that have {@code \Q…\E}, and in which a flag can be switched anywhere. Such a switch lasts
 * to the end of its group.
 */
public abstract class QuotingParser extends PlainCursorParser {
    private final NavigableMap<Integer, Set<Flag>> flagsFrom = new TreeMap<>();
    private final List<Span> quotes = new ArrayList<>();
    private Set<Flag> flags;
    private boolean quoting;

    protected QuotingParser(String source, Dialect dialect) {
        super(source, dialect);
        flags = dialect.flags();
        flagsFrom.put(0, flags);
    }

    @Override
    public final NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return flagsFrom;
    }

    @Override
    public final CaseFolding folding() {
        return has(Flag.IGNORE_CASE) ? CaseFolding.SIMPLE : CaseFolding.NONE;
    }

    public final boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public final Set<Flag> flags() {
        return flags;
    }

    public final void setFlags(Set<Flag> next) {
        if (!next.equals(flags)) {
            flags = Set.copyOf(next);
            flagsFrom.put(in.offset(), flags);
        }
    }

    public final void switchFlag(Flag flag, boolean on) {
        setFlags(Stream.concat(flags.stream(), Stream.of(flag))
                .filter(some -> on || some != flag)
                .collect(Collectors.toSet()));
    }

    /** Whether the next symbol is inside {@code \Q…\E}, and so stands for itself. */
    public final boolean isQuoting() {
        return quoting && in.peek() != Cursor.END;
    }

    /** Reads a {@code \Q}, or the {@code \E} that ends its quote, if one is next. */
    public final boolean skipQuoteSign() {
        int start = in.offset();
        if (!in.skip(quoting ? "\\E" : "\\Q")) {
            return false;
        }
        token(start, Token.Kind.FLAGS);
        quoting = !quoting;
        if (quoting) {
            int end = in.source().indexOf("\\E", in.offset());
            quotes.add(new Span(in.offset(), end < 0 ? in.source().length() : end));
        }
        return true;
    }

    protected final List<Span> quotes() {
        return List.copyOf(quotes);
    }

    /** The greed of a quantifier, which is {@code marked} if a {@code ?} follows it. The U flag swaps the two. */
    protected final Quantifier.Greed greed(boolean marked) {
        return marked == has(Flag.UNGREEDY) ? Quantifier.Greed.GREEDY : Quantifier.Greed.LAZY;
    }

    /** Whether the U flag is on at the start of the pattern, either as an option or through a leading {@code (?U)}. */
    protected final boolean isUngreedy(Node root) {
        Node first = root;
        while (!(first instanceof Node.Group) && !first.children().isEmpty()) {
            first = first.children().get(0);
        }
        return flagsFrom
                .floorEntry(first instanceof Node.FlagSwitch ? first.span().end() : 0)
                .getValue()
                .contains(Flag.UNGREEDY);
    }

    protected final Node dot(int start) {
        return symbolClass(
                start,
                Node.SymbolClass.Form.ANY,
                has(Flag.DOT_ALL) ? SymbolSet.ALL : SymbolSet.of('\n').complement());
    }

    /** Reads <code>2}</code>, <code>2,}</code> or <code>2,5}</code>. */
    protected final Optional<Counts> plainCounts() {
        long min = in.number(PlainCursor.DECIMAL);
        long max = in.skip(",") ? in.number(PlainCursor.DECIMAL) : min;
        return min >= 0 && in.skip("}") ? Optional.of(new Counts(min, max)) : Optional.empty();
    }
}
