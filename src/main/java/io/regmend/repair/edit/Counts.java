package io.regmend.repair.edit;

import io.regmend.repair.Phrases;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;

/** Changes how often a part may come, and describes that in words. */
public final class Counts {
    private Counts() {}

    /** Sets the counts of a stretch, which must be one node, perhaps repeated. */
    public static Proposal change(String kind, Stretch stretch, int min, int max) {
        Optional<Node.Repeat> repeat = stretch.only(Node.Repeat.class);
        Outline outline = stretch.parts().outline();
        List<TextEdit> edits = repeat.map(
                        old -> List.of(outline.requantify(old, old.quantifier().withCounts(min, max))))
                .orElseGet(() -> stretch.quantify(Quantifier.greedy(min, max)));
        String body = repeat.map(old -> outline.text(old.body())).orElseGet(stretch::text);
        return Proposal.of(kind, edits).at(stretch).saying(Phrases.say("counts." + wordsFor(min, max), body, min, max));
    }

    private static String wordsFor(int min, int max) {
        if (max == Quantifier.UNBOUNDED) {
            return min == 0 ? "any" : min == 1 ? "some" : "atLeast";
        }
        if (min == max) {
            return min == 1 ? "once" : "exactly";
        }
        return min > 0 ? "between" : max == 1 ? "optional" : "atMost";
    }

    /** Allows exactly two counts and none between them, as in {@code \d{4}|\d{2}}. */
    public static Proposal either(Stretch stretch, Node.Repeat repeat, int one, int other) {
        Parts parts = stretch.parts();
        String body = stretch.copy()
                .substring(0, stretch.copy().length() - repeat.quantifierSpan().length());
        int more = Math.max(one, other);
        int fewer = Math.min(one, other);
        List<String> both = List.of(
                parts.notation().repeat(parts.outline().operand(repeat.body()), Quantifier.greedy(more, more)),
                parts.notation().repeat(body, Quantifier.greedy(fewer, fewer)));
        return Proposal.of("count.either", stretch.replaceByChoice(both), body, fewer, more)
                .at(stretch);
    }
}
