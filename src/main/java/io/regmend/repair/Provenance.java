package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Follows the characters of a pattern through edits. This tells which are new, and where the old pattern changed. */
public final class Provenance {
    private static final int NEW = -1;

    /** One difference: a span of the old pattern, and what stands for it in the new one. */
    private record Difference(Span before, Span after) {}

    private final int originalLength;
    private String pattern;

    /** For each character of the pattern, its offset in the original, or {@link #NEW}. */
    private int[] origins;

    public Provenance(String original) {
        originalLength = original.length();
        pattern = original;
        origins = IntStream.range(0, originalLength).toArray();
    }

    /**
     * Records some edits. Inside {@code \Q…\E}, the result has more changes than the edits, so it is compared whole.
     */
    public void apply(List<TextEdit> edits, String result) {
        int growth = edits.stream()
                .mapToInt(edit -> edit.replacement().length() - edit.span().length())
                .sum();
        List<TextEdit> actual =
                pattern.length() + growth == result.length() ? edits : List.of(TextEdit.between(pattern, result));
        int[] moved = new int[result.length()];
        Arrays.fill(moved, NEW);
        int from = 0;
        int to = 0;
        for (TextEdit edit : TextEdit.inOrder(actual)) {
            System.arraycopy(origins, from, moved, to, edit.span().start() - from);
            to += edit.span().start() - from + edit.replacement().length();
            from = edit.span().end();
        }
        System.arraycopy(origins, from, moved, to, origins.length - from);
        origins = moved;
        pattern = result;
    }

    public List<Span> changes() {
        return differences().stream().map(Difference::after).toList();
    }

    private List<Span> places() {
        return differences().stream().map(Difference::before).toList();
    }

    /** The labels that a change touches. A change next to a group or a repetition touches all the labels inside it. */
    public Set<Integer> labels(Expression original) {
        List<Span> places = places();
        List<Span> touched = original.syntax().nodes().stream()
                .filter(node -> !(node instanceof Node.Sequence || node instanceof Node.Choice))
                .filter(node -> places.stream().anyMatch(place -> touches(place, node)))
                .map(Node::span)
                .toList();
        return original.labels().stream()
                .filter(label -> touched.stream().anyMatch(span -> span.contains(label.span())))
                .map(Label::number)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean touches(Span place, Node node) {
        Span span = node.span();
        if (node.children().isEmpty()) {
            return place.start() <= span.end() && span.start() <= place.end();
        }
        boolean inQuantifier =
                node instanceof Node.Repeat repeat && repeat.quantifierSpan().contains(place);
        return inQuantifier || place.end() == span.start() || place.start() == span.end();
    }

    private List<Difference> differences() {
        List<Difference> differences = new ArrayList<>();
        int expected = 0;
        int start = 0;
        for (int at = 0; at <= origins.length; at++) {
            int origin = at < origins.length ? origins[at] : originalLength;
            if (origin != NEW) {
                if (origin != expected || start != at) {
                    differences.add(new Difference(new Span(expected, origin), new Span(start, at)));
                }
                expected = origin + 1;
                start = at + 1;
            }
        }
        return differences;
    }
}
