package io.regmend.match.cache;

import io.regmend.derive.Place;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the anchors of one term can see in a symbol. {@code \b}, for example, sees only whether it is a word symbol. A
 * cached state remembers this about the symbol before it. Most anchors can then be decided without a look at the text.
 */
record AnchorView(List<AnchorRule> anchors) {
    /** What each anchor sees in a symbol. Symbols with the same sight are alike to all of them. */
    record Sight(List<AnchorRule.Neighbour> neighbours) {
        /** Used where there is no symbol, or where the symbol alone says nothing, as with a combining mark. */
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
        // $ holds before a line break only if that break ends the text, which the symbol does not show.
        return !of(next).equals(Sight.UNKNOWN)
                && (anchor.kind() != AnchorKind.LAST_LINE_END || anchor.sees(next) == AnchorRule.Neighbour.OTHER);
    }
}
