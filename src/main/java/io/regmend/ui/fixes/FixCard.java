package io.regmend.ui.fixes;

import io.regmend.repair.Fix;
import io.regmend.syntax.Span;
import io.regmend.ui.model.Reading;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fix, with all that it takes to draw and preview it.
 *
 * @param fixed the new pattern, parsed for its colours and labels
 * @param resolution the steps to unfold; empty unless the fix is a classic one
 * @param reach what it accepts and loses beyond the examples; empty while that is not known
 */
public record FixCard(Fix fix, Reading fixed, List<Fix.Edit> resolution, Sentence reach) {
    /** How many characters of a long pattern are kept on either side of a change. */
    private static final int CONTEXT = 16;

    /** A pattern that fits on two lines of a card is shown whole. */
    private static final int SHORT = 72;

    static FixCard of(Fix fix, boolean classic, Sentence reach) {
        return new FixCard(
                fix, Reading.of(fix.pattern(), fix.setting().dialect()), classic ? fix.steps() : List.of(), reach);
    }

    /** Two cards for one fix are the same card, though each parsed the pattern for itself. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixCard card
                && fix.equals(card.fix)
                && resolution.equals(card.resolution)
                && reach.equals(card.reach);
    }

    @Override
    public int hashCode() {
        return fix.hashCode();
    }

    public Sentence summary() {
        return fix.summary();
    }

    /** The new pattern with its changes marked, and long stretches that did not change left out. */
    public Sentence excerpt() {
        String pattern = fix.pattern();
        int context = pattern.length() <= SHORT ? SHORT : CONTEXT;
        List<Sentence> parts = new ArrayList<>();
        int copied = 0;
        for (Span change : fix.changes()) {
            boolean bridges = !parts.isEmpty();
            if (bridges && change.start() - copied > 2 * context) {
                parts.add(Sentence.code(
                        Visible.text(pattern.substring(copied, pattern.offsetByCodePoints(copied, context)))));
            }
            int kept = bridges && change.start() - copied <= 2 * context ? 2 * context : context;
            parts.add(Sentence.code(Visible.tail(pattern, copied, change.start(), kept)));
            parts.add(
                    Sentence.of(Visible.head(pattern, change.start(), change.end(), SHORT), Sentence.Style.CHANGE, 0));
            copied = change.end();
        }
        parts.add(Sentence.code(Visible.head(pattern, copied, pattern.length(), context)));
        return Sentence.join("", parts);
    }
}
