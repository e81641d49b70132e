package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.repair.Phrases;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The place that lets a wrong text through.
 *
 * @param labels the labels at fault; empty if no part is wrong, but a condition is missing
 */
public record Blame(List<Label> labels, Sentence sentence) {
    private static final Messages WORDS = Messages.of("repair");

    /**
     * Blames the place that a fix changes.
     *
     * @param kind the kind of the fix's edit; the message {@code why.<kind>} is used if there is one
     * @param good texts that should match, and do
     */
    public static Blame on(Parts parts, Span place, String kind, String text, List<String> good, Budget budget) {
        List<Label> labels = parts.expression().labels().stream()
                .filter(label -> !place.isEmpty() && place.contains(label.span()))
                .toList();
        String own = "why." + kind;
        if (labels.isEmpty()) {
            return new Blame(labels, WORDS.sentence("why", WORDS.sentence(WORDS.has(own) ? own : "why.nothing")));
        }
        Stretch stretch = covering(parts, labels);
        Locator locator = new Locator(parts, budget);
        Excess excess = new Excess(parts, locator.usage(good), locator.usage(List.of(text)));
        Optional<String> piece = Stream.concat(excess.unwanted(stretch).stream(), excess.bad().texts(stretch).stream())
                .findFirst();
        String usual =
                piece.map(taken -> taken.isEmpty() ? "why.skips" : "why.takes").orElse("why.allows");
        int number = labels.get(0).number();
        Sentence part = Sentence.of(Phrases.code(stretch.text()).text(), Sentence.Style.FAULT, number);
        return new Blame(
                labels,
                WORDS.sentence(
                        "why",
                        WORDS.sentence(
                                WORDS.has(own) ? own : usual,
                                WORDS.sentence("why.part", part, number),
                                Sentence.fault(Phrases.code(piece.orElse("")).text()))));
    }

    private static Stretch covering(Parts parts, List<Label> labels) {
        Node last = labels.get(labels.size() - 1).node();
        Node both = parts.outline().covering(labels.get(0).node(), last);
        if (!(both instanceof Node.Sequence)) {
            return parts.placeOf(both);
        }
        Stretch first = parts.placeOf(both.children().get(0));
        return first.between(first.from(), first.from() + both.children().size());
    }
}
