package io.regmend.repair.locate;

import io.regmend.repair.Example;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Picks the holes that are worth proposing edits for. They are taken from the text that is nearest to matching. */
final class Holes {
    private static final int MOST = 30;
    private static final int SMALLEST = 6;
    private static final int MOST_PER_STRETCH = 8;
    private static final int MOST_PARTS = 10;
    private static final int MOST_NODES_IN_A_WORD = 4;

    /** The groups and choices round this many of the best holes are tried too. */
    private static final int WIDENED = 2;

    /** Another text's piece joins a hole only if its size exceeds that of the hole by at most this. */
    private static final double SLACK = 1.5;

    /** A text with more other slips than this is wrong all over, and says nothing about one place. */
    private static final double MOST_OTHER_SLIPS = 5;

    private record Priced(Stretch stretch, Piece piece, double price) {}

    private final Parts parts;
    private final Usage good;
    private final List<Example> otherExamples;
    private final Map<String, Boolean> familiar = new HashMap<>();

    Holes(Parts parts, Usage good, List<Example> otherExamples) {
        this.parts = parts;
        this.good = good;
        this.otherExamples = otherExamples;
    }

    /** The holes at the first slip of {@code target}. Each comes alone, and again with other texts that fail there. */
    List<Hole> in(Alignment target, List<Alignment> others) {
        List<Hole> holes = new ArrayList<>();
        Map<Stretch, List<List<Priced>>> elsewhere = new HashMap<>();
        for (Priced found : chosen(target)) {
            boolean known = isFamiliar(found.piece.text());
            holes.add(new Hole(found.stretch, List.of(found.piece), good, known, target.distance()));
            List<Piece> together = new ArrayList<>(List.of(found.piece));
            elsewhere
                    .computeIfAbsent(
                            found.stretch,
                            stretch -> others.stream()
                                    .map(other -> priced(other, stretch, false).toList())
                                    .toList())
                    .stream()
                    .flatMap(pieces -> pieces.stream()
                            .min(Comparator.comparingDouble(
                                    other -> other.price - (other.piece.text().equals(found.piece.text()) ? SLACK : 0)))
                            .stream())
                    .filter(other -> other.piece.rest() <= MOST_OTHER_SLIPS
                            && sizeOf(other.stretch, other.piece) <= sizeOf(found.stretch, found.piece) + SLACK)
                    .forEach(other -> together.add(other.piece));
            if (together.size() > 1) {
                holes.add(new Hole(found.stretch, together, good, known, target.distance()));
            }
        }
        return holes;
    }

    private Set<Priced> chosen(Alignment target) {
        List<Priced> all = new ArrayList<>();
        for (Row row : parts.rows()) {
            for (int from = 0; from <= row.size(); from++) {
                for (int to = from; to <= row.size() && target.reaches(row, from); to++) {
                    Stretch stretch = new Stretch(parts, row, from, to);
                    if (stretch.partCount() > MOST_PARTS) {
                        break;
                    }
                    if (isPlace(stretch)) {
                        best(target, stretch, MOST_PER_STRETCH)
                                .filter(found -> stretch.partCount() < 2 || !target.isTooWide(stretch, found.piece))
                                .forEach(all::add);
                    }
                }
            }
        }
        all.sort(Comparator.comparingDouble(Priced::price));
        Map<List<Object>, Priced> chosen = new LinkedHashMap<>();
        Stream<Stretch> tails = all.stream()
                .limit(WIDENED)
                .map(found -> found.stretch.wholeParts())
                .map(inner -> inner.between(inner.from(), inner.row().size()));
        Stream<Stretch> wider = all.stream()
                .limit(WIDENED)
                .flatMap(found -> Stream.iterate(
                                Optional.of(found.stretch.wholeParts()),
                                Optional::isPresent,
                                inner -> inner.flatMap(Stretch::outer))
                        .flatMap(Optional::stream));
        // One small edit may mend many slips, as when all the separators of a text are of another kind.
        Stream<Priced> smallest = all.stream()
                .sorted(Comparator.comparingDouble(found -> sizeOf(found.stretch, found.piece)))
                .filter(found -> found.piece.rest() > 0 && found.piece.cuts() == 0)
                .limit(SMALLEST);
        Stream.concat(
                        Stream.concat(all.stream().limit(MOST), smallest),
                        Stream.concat(wider, Stream.concat(tails, Stream.of(parts.core())))
                                .map(Stretch::withoutGuards)
                                .distinct()
                                .flatMap(stretch -> best(target, stretch, 1)))
                .forEach(found -> chosen.putIfAbsent(List.of(found.stretch, found.piece.span()), found));
        return new LinkedHashSet<>(chosen.values());
    }

    /**
     * Whether a stretch can be a hole. A word that is a whole alternative cannot, because its choice is the hole.
     * Inside a word, a hole has only a few letters.
     */
    private boolean isPlace(Stretch stretch) {
        Row row = stretch.row();
        if (!stretch.isAll(NodeRole.GUARD) && !stretch.withoutGuards().equals(stretch)) {
            // An anchor at the edge would become optional along with the stretch, or be missing from a new alternative.
            return false;
        }
        if (parts.setting().isFormal()) {
            return stretch.to() - stretch.from() <= MOST_PARTS;
        }
        boolean cutsWord = row.cutsWord(stretch.from()) || row.cutsWord(stretch.to());
        return !(row.isAlternative() && stretch.isWholeRow() && stretch.isAll(NodeRole.LETTER))
                && (!cutsWord || (stretch.partCount() <= 1 && stretch.to() - stretch.from() <= MOST_NODES_IN_A_WORD));
    }

    private Stream<Priced> best(Alignment alignment, Stretch stretch, int most) {
        Set<String> seen = new HashSet<>();
        return priced(alignment, stretch, true)
                .sorted(Comparator.comparingDouble(Priced::price))
                .filter(found -> seen.add(found.piece.text()))
                .limit(most)
                .toList()
                .stream();
    }

    /** Gives each piece a price. A hole is likelier the smaller it is, and the less it leaves to mend. */
    private Stream<Priced> priced(Alignment alignment, Stretch stretch, boolean firstSlip) {
        return alignment.pieces(stretch, firstSlip).stream()
                .map(piece -> new Priced(
                        stretch, piece, sizeOf(stretch, piece) + (piece.rest() > 0 ? 1 + 1.5 * piece.rest() : 0)));
    }

    private double sizeOf(Stretch stretch, Piece piece) {
        int nodes = stretch.to() - stretch.from();
        if (parts.setting().isFormal()) {
            return nodes + piece.span().length();
        }
        int cuts = piece.cuts()
                + (stretch.row().cutsWord(stretch.from()) ? 1 : 0)
                + (stretch.row().cutsWord(stretch.to()) ? 1 : 0);
        boolean tiny = nodes <= 1 && piece.span().length() <= 1;
        boolean roomy = nodes == 1 && !stretch.nodes().get(0).children().isEmpty();
        String text = piece.text();
        return stretch.partCount() * (text.isEmpty() ? 0.6 : 1)
                + TextToken.count(text) * (roomy ? 0.25 : 0.6)
                + cuts * (tiny ? 0.5 : 1.2)
                + (isFamiliar(text) ? 1 : 0)
                - (TextToken.areAkin(text, stretch.span().of(parts.source())) ? 0.5 : 0);
    }

    /**
     * Whether other examples contain a piece. One bad text is not enough, as a near miss has the new word on purpose.
     */
    private boolean isFamiliar(String piece) {
        return familiar.computeIfAbsent(
                piece,
                text -> text.codePoints().filter(Character::isLetter).count() > 2
                        && otherExamples.stream()
                                        .filter(example -> example.text().contains(text))
                                        .mapToInt(example -> example.shouldMatch() ? 2 : 1)
                                        .sum()
                                > 1);
    }
}
