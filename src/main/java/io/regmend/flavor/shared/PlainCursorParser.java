package io.regmend.flavor.shared;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Token;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;

/** For flavors in which a brace that starts no count is a literal, and a class is a plain list of members. */
public abstract class PlainCursorParser extends CursorParser<PlainCursor> {
    /** A quantifier's numbers as typed. The upper one is -1 where there is none. */
    public record Counts(long min, long max) {}

    protected PlainCursorParser(String source, Dialect dialect) {
        super(new PlainCursor(source, dialect.semantics().unit()), dialect);
    }

    /** Reads what stands between the braces of a count, if it is one. The cursor is put back if not. */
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

    /** Rejects a quantifier where an operand has to start. */
    protected final void refuseQuantifier(String key) {
        int start = in.offset();
        if (quantifier().isPresent()) {
            throw in.error(start, key);
        }
    }

    /** Reads the rest of the opener of a lookaround after its {@code (?}, if it is one. */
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

    /** A class whose closing bracket has been read. */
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

    /** The range that has just been read, in all its letter cases. */
    protected final SymbolSet range(int start, int first, int last) {
        if (last < first) {
            throw in.error(start, "class.backwards", Visible.symbol(first), Visible.symbol(last));
        }
        return folding().closure(SymbolSet.range(first, last));
    }

    /** Whether a dash is next that has something other than the end of the class after it. */
    protected final boolean seesRangeDash() {
        return in.sees("-") && !in.sees("-]") && in.offset() + 1 < in.source().length();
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
