package io.regmend.ui.fixes;

import io.regmend.repair.Fix;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.ui.model.ParseResult;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fix, with all that it takes to draw and preview it.
 *
 * @param fixed the new pattern, parsed for its colours and labels
 * @param note what it mends, gains and loses; empty for a classic fix
 * @param loses whether the note names a text that is lost
 * @param others the other fixes for the same place, which are folded away
 */
public record FixCard(Fix fix, ParseResult fixed, Sentence note, boolean loses, List<FixCard> others) {

    /** How many characters of a long pattern are kept on either side of a change. */
    private static final int CONTEXT = 14;

    /** A pattern that fits on two lines of a card is shown whole. */
    private static final int SHORT = 72;

    static FixCard of(Fix fix, Sentence note, boolean loses) {
        return new FixCard(fix, ParseResult.of(fix.pattern(), fix.setting().dialect()), note, loses, List.of());
    }

    FixCard withOthers(List<FixCard> folded) {
        return new FixCard(fix, fixed, note, loses, folded);
    }

    /** Leaves {@code fixed} out, so that two cards for one fix are equal though each parsed the pattern itself. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixCard card
                && fix.equals(card.fix)
                && note.equals(card.note)
                && others.equals(card.others);
    }

    @Override
    public int hashCode() {
        return fix.hashCode();
    }

    /** The steps to unfold; empty unless the fix is a classic one. */
    public List<Fix.Step> resolution() {
        return fix.standing() == Fix.Standing.CLASSIC ? fix.steps() : List.of();
    }

    public boolean isGuess() {
        return fix.standing() == Fix.Standing.GUESS || fix.standing() == Fix.Standing.LAST_RESORT;
    }

    public Sentence summary() {
        return fix.summary();
    }

    /** The new pattern with its changes marked, and long stretches that did not change left out. */
    public Sentence excerpt() {
        String pattern = fix.pattern();
        Optional<Span> group = pattern.length() <= SHORT ? Optional.empty() : groupRoundTheChanges();
        int context = pattern.length() <= SHORT || group.isPresent() ? SHORT : context();
        List<Sentence> parts = new ArrayList<>();
        int copied = group.map(Span::start).orElse(0);
        for (Span change : fix.changes()) {
            boolean bridges = !parts.isEmpty();
            if (bridges && change.start() - copied > 2 * context) {
                parts.add(Sentence.code(
                        Visible.text(pattern.substring(copied, pattern.offsetByCodePoints(copied, context)))));
            }
            int kept = bridges && change.start() - copied <= 2 * context ? 2 * context : context;
            parts.add(Sentence.code(Visible.tail(pattern, copied, change.start(), kept)));
            parts.add(Sentence.of(shown(change), Sentence.Style.CHANGE, 0));
            copied = change.end();
        }
        parts.add(
                Sentence.code(Visible.head(pattern, copied, group.map(Span::end).orElse(pattern.length()), context)));
        return Sentence.join("", parts);
    }

    /** The text of a change. In a short one, a space may be all that matters, so it is drawn. */
    private String shown(Span change) {
        String text = Visible.head(fix.pattern(), change.start(), change.end(), SHORT);
        return change.length() <= CONTEXT ? text.replace(" ", Visible.symbol(' ')) : text;
    }

    /** How many characters to keep beside a change. It is less than usual if that keeps the excerpt on one line. */
    private int context() {
        int changed = fix.changes().stream().mapToInt(Span::length).sum();
        int room = (SHORT / 2 - changed - "……".length()) / 2;
        return room < CONTEXT / 2 ? CONTEXT : Math.min(CONTEXT, room);
    }

    /** The innermost capturing group that holds all changes, if it is short. It shows the place better than context. */
    private Optional<Span> groupRoundTheChanges() {
        return fixed instanceof ParseResult.Valid valid && !fix.changes().isEmpty()
                ? valid.expression().syntax().nodes().stream()
                        .filter(node -> node instanceof Node.Group group
                                && group.number() > 0
                                && node.span().length() <= SHORT / 2 + CONTEXT)
                        .map(Node::span)
                        .filter(span -> fix.changes().stream().allMatch(span::contains))
                        .reduce((outer, inner) -> inner)
                : Optional.empty();
    }
}
