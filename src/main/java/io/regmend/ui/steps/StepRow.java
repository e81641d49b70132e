package io.regmend.ui.steps;

import io.regmend.term.Label;
import io.regmend.trace.Step;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of the table: where the match stands after a symbol.
 *
 * @param unfolded the derivatives in full; empty if they were not cut
 * @param note what became of the paths, such as "1 path ended at label 5"
 * @param live the labels that may take the next symbol
 * @param checks the guards that are tested before the next symbol
 * @param reached the labels that took the symbol or were tested, which is where a breakpoint stops
 */
public record StepRow(
        Sentence read,
        List<Sentence> derivatives,
        List<Sentence> unfolded,
        Sentence note,
        Sentence expects,
        List<Integer> live,
        List<TestedGuard> checks,
        List<Label> reached,
        boolean failed) {

    /** The width of a letter in a note, or of a digit in a subscript, in columns. */
    private static final double SMALL_WIDTH = 0.7;

    /** A derivative keeps this much of the line, even if its note must then go to the next. */
    private static final double LEAST_SHARE = 0.4;

    static List<Label> reachedBy(Step step) {
        return Stream.concat(
                        step.takers().stream(),
                        step.tests().stream().map(test -> test.guard().label()))
                .toList();
    }

    /** A line for each derivative, in full, with the note after the last. */
    List<Sentence> lines() {
        return withNote(unfolded.isEmpty() ? derivatives : unfolded);
    }

    /** Like {@link #lines}, but each derivative is cut to fit. Its start stays, since that is what must match next. */
    List<Sentence> folded(double columns) {
        double besideNote = Math.max(
                columns * LEAST_SHARE,
                columns - (note.runs().isEmpty() ? 0 : note.text().length() * SMALL_WIDTH + 3));
        return withNote(IntStream.range(0, derivatives.size())
                .mapToObj(i -> cut(derivatives.get(i), i == derivatives.size() - 1 ? besideNote : columns))
                .toList());
    }

    private List<Sentence> withNote(List<Sentence> left) {
        List<Sentence> lines = new ArrayList<>(left);
        Sentence last = lines.isEmpty() ? Sentence.EMPTY : lines.remove(lines.size() - 1);
        lines.add(note.runs().isEmpty() ? last : Sentence.join("    ", List.of(last, unbroken(note))));
        return lines;
    }

    private static Sentence cut(Sentence derivative, double columns) {
        double used = 0;
        for (int i = 0; i < derivative.runs().size(); i++) {
            Sentence.Run run = derivative.runs().get(i);
            used += run.text().length() * (run.style() == Sentence.Style.PLAIN ? SMALL_WIDTH : 1)
                    + (run.label() > 0 ? Integer.toString(run.label()).length() * SMALL_WIDTH + 0.1 : 0);
            if (used > columns - 1 && i > 0 && i < derivative.runs().size() - 1) {
                return new Sentence(derivative.runs().subList(0, i)).then(Sentence.code("…"));
            }
        }
        return derivative;
    }

    /** Makes a note's spaces no-break ones, so that a note which does not fit moves to the next line whole. */
    private static Sentence unbroken(Sentence note) {
        return new Sentence(note.runs().stream()
                .map(run -> new Sentence.Run(run.text().replace(' ', '\u00A0'), run.style(), run.label()))
                .toList());
    }
}
