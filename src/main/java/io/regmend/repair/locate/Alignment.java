package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lines up a text that should match with the pattern, from both ends.
 *
 * <p>Take {@code \d+-\d+} and the text "12/34". From the left, "12" fits. From the right, "34" fits. So the piece "/"
 * is left over for the stretch {@code -}. The costs from the left and from the right are kept apart, so this question
 * can be asked of any stretch.
 */
final class Alignment {
    /** A search may start anywhere, so a piece at its edge is tried with up to this many words and signs. */
    private static final int MOST_TOKENS = 5;

    private final AlignmentGrid grid;
    private final Distances backwards;
    private final Distances forwards;
    private final Map<Integer, int[]> entries = new HashMap<>();
    private final Map<Integer, int[]> exits = new HashMap<>();

    /** With {@code firstSlip}, only the pieces at the text's first slip are found, which is faster. */
    Alignment(AlignmentGrid grid, boolean firstSlip, Budget budget) {
        this.grid = grid;
        backwards = new Distances(grid, -1, Distances.FAR, budget);
        forwards = new Distances(grid, 1, firstSlip ? 0 : Math.max(0, backwards.total() - Distances.ONE_SLIP), budget);
    }

    String text() {
        return grid.text();
    }

    /** How far the text is from matching, measured in {@linkplain Distances slips}. */
    double distance() {
        return backwards.total() / (double) Distances.ONE_SLIP;
    }

    String nearest() {
        return backwards.mended();
    }

    /** Whether the text can reach a gap of the pattern at all. */
    boolean reaches(Row row, int gap) {
        return entries(row, gap).length > 0;
    }

    /** The positions in the text at which it can reach a gap. */
    int[] entries(Row row, int gap) {
        return entries.computeIfAbsent(row.gapNumber(gap), number -> positions(forwards, number));
    }

    /**
     * The pieces of the text that a stretch could take to bring the text nearer to matching. With {@code firstSlip},
     * only those that have no slip before them.
     */
    List<Piece> pieces(Stretch stretch, boolean firstSlip) {
        int[] starts = entries(stretch.row(), stretch.from());
        if (firstSlip) {
            starts = Arrays.stream(starts)
                    .filter(at -> costAt(forwards, stretch, stretch.from(), at) == 0)
                    .toArray();
        }
        List<Piece> pieces = new ArrayList<>();
        int[] ends = starts.length == 0
                ? starts
                : exits.computeIfAbsent(stretch.row().gapNumber(stretch.to()), number -> positions(backwards, number));
        int latest = -1;
        int sinceStart = 0;
        for (int end : ends) {
            int before = latest;
            while (latest + 1 < starts.length && starts[latest + 1] <= end) {
                latest++;
            }
            sinceStart = latest == before ? sinceStart + (grid.cutsToken(end) ? 0 : 1) : 0;
            if (sinceStart <= 2 * MOST_TOKENS || end == text().length()) {
                addPieces(stretch, starts, latest, end, pieces);
            }
        }
        return pieces;
    }

    /** Whether a smaller stretch would do, because its first or last part already matches its end of the piece. */
    boolean isTooWide(Stretch stretch, Piece piece) {
        int second =
                stretch.between(stretch.from(), stretch.from() + 1).wholeParts().to();
        int last = stretch.between(stretch.to() - 1, stretch.to()).wholeParts().from();
        int start = piece.span().start();
        int end = piece.span().end();
        int before = costAt(forwards, stretch, stretch.from(), start);
        int after = costAt(backwards, stretch, stretch.to(), end);
        for (int at = start; at <= end; at++) {
            if (!grid.cutsToken(at)
                    && ((at > start
                                    && costAt(forwards, stretch, second, at) <= before
                                    && isFixed(stretch, stretch.from()))
                            || (at < end
                                    && costAt(backwards, stretch, last, at) <= after
                                    && isFixed(stretch, stretch.to() - 1)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFixed(Stretch stretch, int index) {
        return stretch.row().role(index) != NodeRole.GUARD;
    }

    /** Adds the pieces that end at {@code end}. They start at the latest possible position, or at an earlier token. */
    private void addPieces(Stretch stretch, int[] starts, int latest, int end, List<Piece> pieces) {
        int after = backwards.cellAt(stretch.row().gapNumber(stretch.to()), end);
        int tokens = 0;
        // A long piece, such as a hash, is still tried if the text fits without a slip on both sides of it.
        boolean mayFit = backwards.cost(after) == 0;
        for (int i = latest; i >= 0 && (tokens <= MOST_TOKENS || mayFit); i--) {
            int start = starts[i];
            boolean fits = costAt(forwards, stretch, stretch.from(), start) == 0;
            boolean tiny = end - start <= 1;
            if ((i < latest && !tiny && grid.cutsToken(start)) || (tokens > MOST_TOKENS && !fits)) {
                continue;
            }
            mayFit &= !fits;
            tokens++;
            int before = forwards.cellAt(stretch.row().gapNumber(stretch.from()), start);
            int rest = forwards.cost(before) + backwards.cost(after);
            if ((rest == 0 || rest < backwards.total()) && !(stretch.isEmpty() && start == end)) {
                Span span = new Span(start, end);
                pieces.add(new Piece(
                        text(),
                        span,
                        rest / (double) Distances.ONE_SLIP,
                        () -> forwards.mended(before) + span.of(text()) + backwards.mended(after)));
            }
        }
    }

    private static int costAt(Distances distances, Stretch stretch, int gap, int position) {
        return distances.cost(distances.cellAt(stretch.row().gapNumber(gap), position));
    }

    private int[] positions(Distances distances, int gap) {
        int limit = Math.max(1, backwards.total());
        return IntStream.rangeClosed(0, text().length())
                .filter(at -> distances.cost(distances.cellAt(gap, at)) < limit)
                .toArray();
    }
}
