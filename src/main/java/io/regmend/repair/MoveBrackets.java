package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;

/** An operator reaches too far, or not far enough: {@code ^a|b$} becomes {@code ^(?:a|b)$}, and {@code ab+} {@code (?:ab)+}. */
final class MoveBrackets implements Edit {
    /** Bounds the pairs of places that are tried for one choice. */
    private static final int MOST_PAIRS = 250;

    private static final int LONGEST_RUN = 8;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        for (Node node : blame.outline().nodes()) {
            boolean involved = blame.strayed().visits(node) || blame.bad().visits(node) || blame.isInLookaround(node);
            if (node instanceof Node.Choice && involved) {
                confine(node, blame, offer);
            } else if (node instanceof Node.Repeat repeat && (involved || blame.tooNarrow())) {
                extend(repeat, blame, offer);
            }
        }
    }

    @Override
    public boolean hasOnePlacePerSlip() {
        return false;
    }

    /** The beginning of the first alternative and the end of the last were meant for all. */
    private static void confine(Node choice, Blame blame, Consumer<Change> offer) {
        List<Node> head = partsOf(choice.children().get(0));
        List<Node> tail = partsOf(choice.children().get(choice.children().size() - 1));
        int typical =
                choice.children().size() > 2 ? partsOf(choice.children().get(1)).size() : 0;
        int pairs = 0;
        for (int kept = 1; kept <= head.size(); kept++) {
            for (int last = 1; last <= tail.size(); last++) {
                boolean oneSide = kept == head.size() || last == tail.size();
                if ((kept < head.size() || last < tail.size()) && (oneSide || pairs++ < MOST_PAIRS)) {
                    Span inner = head.get(head.size() - kept)
                            .span()
                            .through(tail.get(last - 1).span());
                    // Alternatives tend to be alike in length.
                    double uneven = Math.min(1, Math.abs(kept - (typical > 0 ? typical : last)) / 10.0);
                    double cost = Weights.COMMON
                            + Weights.PER_SYMBOL * uneven
                            + awkwardness(head, head.size() - kept)
                            + awkwardness(tail, last);
                    offer.accept(bracket(inner, cost, "brackets.choice", blame));
                }
            }
        }
    }

    /** A bracket before the part at an index is unlikely inside a word, or on the far side of an outer anchor. */
    private static double awkwardness(List<Node> parts, int index) {
        if (index == 0 || index == parts.size()) {
            return parts.get(Math.max(0, index - 1)) instanceof Node.Anchor ? Weights.PER_SYMBOL : 0;
        }
        boolean inWord = parts.subList(index - 1, index + 1).stream()
                .allMatch(part -> part instanceof Node.Literal literal && Character.isLetterOrDigit(literal.symbol()));
        return inWord ? 2 * Weights.REACH : 0;
    }

    /** The quantifier was meant for more parts than the last, or for the last alone. */
    private static void extend(Node.Repeat repeat, Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        outline.parent(repeat).filter(Node.Sequence.class::isInstance).ifPresent(sequence -> {
            int end = outline.index(repeat);
            for (int start = end - 1; start >= Math.max(0, end - LONGEST_RUN); start--) {
                Node first = sequence.children().get(start);
                if (blame.strayed().visits(first) || blame.bad().visits(first)) {
                    offer.accept(bracket(
                            first.span().through(repeat.body().span()), Weights.TYPO, "brackets.repeat", blame));
                }
            }
        });
        if (repeat.body() instanceof Node.Group group
                && group.body() instanceof Node.Sequence
                && blame.strayed().visits(group)) {
            String quantifier = repeat.quantifierSpan().of(outline.tree().source());
            List<TextEdit> edits = List.of(
                    TextEdit.insert(group.body().span().end(), quantifier), TextEdit.delete(repeat.quantifierSpan()));
            offer.accept(new Change(
                    edits,
                    Weights.ADDITION + Weights.PER_SYMBOL,
                    Phrases.say("brackets.inside", quantifier, outline.text(group))));
        }
    }

    private static Change bracket(Span inner, double cost, String words, Blame blame) {
        List<TextEdit> edits =
                List.of(TextEdit.insert(inner.start(), blame.notation().open()), TextEdit.insert(inner.end(), ")"));
        return new Change(edits, cost, Phrases.say(words, blame.outline().tree().text(inner)));
    }

    private static List<Node> partsOf(Node node) {
        return node instanceof Node.Sequence ? node.children() : List.of(node);
    }
}
