package io.regmend.repair.edit.span;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Parts;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reorders alternatives, because the first that matches wins. {@code cat|category} becomes {@code category|cat}. */
public final class LongerFirst implements SpanEdit {
    private static final int MOST_MOVED = 12;

    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        Outline outline = miss.parts().outline();
        miss.nodes(Node.Choice.class).forEach(choice -> {
            List<Node> all = choice.children();
            boolean words = all.stream()
                    .allMatch(one -> miss.parts().inside(one).literal().isPresent());
            List<Node> sorted = words
                    ? wordsInOrder(all, miss.parts())
                    : all.stream()
                            .sorted(Comparator.comparingInt(one -> -shortest(one)))
                            .toList();
            if (!sorted.equals(all)) {
                offer.accept(Proposal.of("order.longerFirst", reordered(all, sorted, outline))
                        .regrouping());
            }
            for (int i = 1; i < Math.min(all.size(), MOST_MOVED) && !words; i++) {
                List<Node> moved = new ArrayList<>(all);
                moved.add(0, moved.remove(i));
                offer.accept(Proposal.of("order.first", reordered(all, moved, outline), outline.text(all.get(i)))
                        .regrouping());
            }
        });
    }

    /** Moves each word just before the first word that is a prefix of it. The rest keep the author's order. */
    private static List<Node> wordsInOrder(List<Node> all, Parts parts) {
        List<Node> sorted = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (Node word : all) {
            String text = parts.inside(word).literal().orElseThrow();
            int index = IntStream.range(0, texts.size())
                    .filter(i -> text.startsWith(texts.get(i)))
                    .findFirst()
                    .orElse(texts.size());
            sorted.add(index, word);
            texts.add(index, text);
        }
        return sorted;
    }

    private static List<TextEdit> reordered(List<Node> all, List<Node> sorted, Outline outline) {
        return IntStream.range(0, all.size())
                .filter(i -> !all.get(i).equals(sorted.get(i)))
                .mapToObj(i -> new TextEdit(all.get(i).span(), outline.text(sorted.get(i))))
                .toList();
    }

    /** The length of the shortest text that a node matches. */
    private static int shortest(Node node) {
        if (node instanceof Node.Repeat repeat) {
            return Math.min(repeat.quantifier().min(), Short.MAX_VALUE)
                    * Math.min(shortest(repeat.body()), Short.MAX_VALUE);
        } else if (node instanceof Node.Choice) {
            return node.children().stream()
                    .mapToInt(LongerFirst::shortest)
                    .min()
                    .orElse(0);
        } else if (node instanceof Node.Group group && group.kind().isLookaround()) {
            return 0;
        }
        return node instanceof Node.Literal || node instanceof Node.SymbolClass
                ? 1
                : node.children().stream().mapToInt(LongerFirst::shortest).sum();
    }
}
