package io.regmend.match.cache;

import io.regmend.derive.Place;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.List;
import java.util.stream.Stream;

/** What the anchors of one term can tell of a symbol. A cached state remembers it of the symbol before. */
record AnchorView(List<AnchorRule> anchors) {
    /** What each anchor sees in a symbol. Symbols with the same sight are alike to all of them. */
    record Sight(List<AnchorRule.Neighbour> neighbours) {
        /** Of no symbol, or of one that says nothing by itself. */
        static final Sight UNKNOWN = new Sight(List.of());
    }

    static AnchorView of(Term term) {
        return new AnchorView(Expression.subterms(term).stream()
                .flatMap(inner -> inner instanceof Term.Anchor anchor ? Stream.of(anchor.rule()) : Stream.empty())
                .distinct()
                .toList());
    }

    Sight of(int symbol) {
        if (symbol == Place.END || anchors.isEmpty()) {
            return Sight.UNKNOWN;
        }
        List<AnchorRule.Neighbour> seen =
                anchors.stream().map(anchor -> anchor.sees(symbol)).toList();
        return seen.contains(AnchorRule.Neighbour.MARK) ? Sight.UNKNOWN : new Sight(seen);
    }

    /** Whether the sights of the symbols before and after a position decide an anchor there. */
    boolean settles(AnchorRule anchor, Sight before, int next) {
        if (before.equals(Sight.UNKNOWN) || anchor.kind() == AnchorKind.PREVIOUS_MATCH_END) {
            return false;
        }
        if (next == Place.END) {
            return true;
        }
        // Before a line break, it matters whether that is the last.
        return !of(next).equals(Sight.UNKNOWN)
                && (anchor.kind() != AnchorKind.LAST_LINE_END || anchor.sees(next) == AnchorRule.Neighbour.OTHER);
    }
}
