package io.regmend.flavor.shared;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Token;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;

/**
 * A parser for the flavors in which a class is a plain list of members, and a brace is a literal unless it starts a
 * count.
 */
public abstract class PlainCursorParser extends CursorParser<PlainCursor> {
    /** A quantifier's numbers as typed. {@code max} is -1 if there is no upper bound. */
    public record Counts(long min, long max) {}

    protected PlainCursorParser(String source, Dialect dialect) {
        super(new PlainCursor(source, dialect.semantics().unit()), dialect);
    }

    /** Reads the rest of a count after its opening brace. If the result is empty, the caller moves the cursor back. */
    protected abstract Optional<Counts> betweenBraces();

    /** Reads a quantifier without its suffix, if one is next. A brace that starts no count is left alone. */
    protected final Optional<Quantifier> quantifier() {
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

    /** Throws if a quantifier is next. Called where a quantifier would have nothing to repeat. */
    protected final void refuseQuantifier(String key) {
        int start = in.offset();
        if (quantifier().isPresent()) {
            throw in.error(start, key);
        }
    }

    /** After {@code (?}, reads the rest of a lookaround's opener, if one is next. */
    protected final Optional<Node.Group.Kind> lookaround() {
        if (in.skip("=")) {
            return Optional.of(Node.Group.Kind.AHEAD);
        } else if (in.skip("!")) {
            return Optional.of(Node.Group.Kind.NOT_AHEAD);
        } else if (in.skip("<=")) {
            return Optional.of(Node.Group.Kind.BEHIND);
        }
        return in.skip("<!") ? Optional.of(Node.Group.Kind.NOT_BEHIND) : Optional.empty();
    }

    /** Makes the node for a class whose closing bracket has just been read. */
    protected final Node brackets(int start, boolean negated, List<Node.SymbolClass.Member> members) {
        SymbolSet symbols = SymbolSet.ofRanges(members.stream()
                .flatMap(member -> member.symbols().ranges().stream())
                .toList());
        return new Node.SymbolClass(
                token(start, Token.Kind.CLASS),
                negated ? Node.SymbolClass.Form.NEGATED_BRACKETS : Node.SymbolClass.Form.BRACKETS,
                negated ? symbols.complement() : symbols,
                List.copyOf(members));
    }

    /** The symbols of the range that has just been read. Under the i flag, that includes their other cases. */
    protected final SymbolSet range(int start, int first, int last) {
        if (last < first) {
            throw in.error(start, "class.backwards", Visible.symbol(first), Visible.symbol(last));
        }
        return folding().closure(SymbolSet.range(first, last));
    }

    /** Whether the next symbol is a dash that makes a range. The dash in {@code [a-]} does not. */
    protected final boolean seesRangeDash() {
        return in.sees("-") && !in.sees("-]") && in.offset() + 1 < in.source().length();
    }

    /** Checks a count. A huge upper bound becomes no bound, because no text is long enough to tell them apart. */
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
