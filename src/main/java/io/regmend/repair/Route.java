package io.regmend.repair;

import io.regmend.automata.Legibility;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Label;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A text's way through a pattern, with the slips that it takes if it does not match. */
record Route(String text, List<Move> moves) {
    /**
     * A label and what it took.
     *
     * @param label empty for a symbol that no label took
     * @param part of the text; empty for a label that was skipped
     */
    record Move(Optional<Label> label, Span part, boolean sound) {
        boolean isIn(Node node) {
            return label.filter(some -> node.span().contains(some.span())).isPresent();
        }
    }

    boolean visits(Node node) {
        return moves.stream().anyMatch(move -> move.isIn(node));
    }

    /** What a node takes each time that the route passes it, with the extra symbols inside and at its edges. */
    List<String> stretches(Node node) {
        List<String> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= moves.size(); end++) {
            if (end == moves.size()
                    || (moves.get(end).label.isPresent() && !moves.get(end).isIn(node))) {
                List<Move> run = moves.subList(start, end);
                if (run.stream().anyMatch(move -> move.isIn(node))) {
                    stretches.add(run.get(0)
                            .part
                            .through(run.get(run.size() - 1).part)
                            .of(text));
                }
                start = end + 1;
            }
        }
        return stretches;
    }

    /** The text with its slips undone. A label that lacks a symbol gets its most readable one. */
    String mended() {
        if (moves.isEmpty()) {
            return text;
        }
        StringBuilder mended =
                new StringBuilder(text.substring(0, moves.get(0).part.start()));
        for (Move move : moves) {
            if (move.sound) {
                mended.append(move.part.of(text));
            } else {
                move.label
                        .flatMap(label -> ClassEditor.symbolsOf(label.node()))
                        .filter(symbols -> !symbols.isEmpty())
                        .ifPresent(symbols -> mended.appendCodePoint(nearest(symbols, move.part.of(text))));
            }
        }
        return mended.append(text.substring(moves.get(moves.size() - 1).part.end()))
                .toString();
    }

    /** The other case of a letter, or the plain space for another, where the label takes that. */
    private static int nearest(SymbolSet symbols, String found) {
        return found.codePoints()
                .flatMap(symbol -> IntStream.of(
                        Character.toLowerCase(symbol),
                        Character.toUpperCase(symbol),
                        Visible.isInvisible(symbol) ? ' ' : symbol))
                .filter(symbols::contains)
                .findFirst()
                .orElseGet(() -> Legibility.memberOf(symbols));
    }
}
