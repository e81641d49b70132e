package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.Span;
import io.regmend.term.Term;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;

/**
 * The grid of one text against a {@link GapGraph}. Each point is a derivative at a position of the text.
 *
 * @param starts the positions at which a match may start, including both ends of the span
 * @param ends the positions at which a match may end, likewise
 */
record AlignmentGrid(GapGraph graph, String text, Span starts, Span ends, BiPredicate<Term.Guard, Integer> guards) {
    private static final long MOST_POINTS = 2_000_000;
    private static final int LONGEST_REFERENCE = 40;

    /** The grid for a text. The result is empty if the grid would have too many points. */
    static Optional<AlignmentGrid> of(GapGraph graph, String text, Budget budget) {
        Span all = new Span(0, text.length());
        boolean search = graph.parts.setting().mode() == Mode.SEARCH;
        boolean anywhere = search && !graph.parts.expression().semantics().has(Semantics.Quirk.STICKY);
        return of(graph, text, anywhere ? all : Span.at(0), search ? all : Span.at(text.length()), budget);
    }

    static Optional<AlignmentGrid> of(GapGraph graph, String text, Span starts, Span ends, Budget budget) {
        return (text.length() + 1L) * graph.size() > MOST_POINTS
                ? Optional.empty()
                : Optional.of(new AlignmentGrid(graph, text, starts, ends, graph.moves.guardsOn(text, budget)));
    }

    int points() {
        return (text.length() + 1) * graph.size();
    }

    int point(int derivative, int position) {
        return position * graph.size() + derivative;
    }

    /** The position one symbol on, or back. It may lie outside the text. */
    int step(int position, int direction) {
        int next = position + direction;
        boolean pair = graph.parts.expression().unit() == SymbolUnit.CODE_POINT
                && next > 0
                && next < text.length()
                && Character.isSurrogatePair(text.charAt(next - 1), text.charAt(next));
        return pair ? next + direction : next;
    }

    boolean has(int position) {
        return position >= 0 && position <= text.length();
    }

    /** Reports each position that an edge leads to without a fault. The direction is 1 forwards, and -1 backwards. */
    void follow(GapGraph.Edge edge, int position, int direction, IntConsumer reached) {
        switch (edge.kind()) {
            case GAP -> reached.accept(position);
            case GUARD -> {
                if (guards.test((Term.Guard) edge.term(), position)) {
                    reached.accept(position);
                }
            }
            case SYMBOL -> {
                int next = step(position, direction);
                if (has(next)
                        && ((Term.Symbol) edge.term())
                                .symbols()
                                .contains(graph.parts.expression().unit().at(text, Math.min(position, next)))) {
                    reached.accept(next);
                }
            }
            case BACKREFERENCE -> {
                for (int length = LONGEST_REFERENCE; length > 0; length--) {
                    int next = position + direction * length;
                    int start = Math.min(position, next);
                    if (has(next) && text.lastIndexOf(text.substring(start, start + length), start - length) >= 0) {
                        reached.accept(next);
                    }
                }
            }
        }
    }

    boolean cutsToken(int position) {
        return !graph.parts.setting().isFormal() && TextToken.cuts(text, position);
    }
}
