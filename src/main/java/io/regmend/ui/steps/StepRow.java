package io.regmend.ui.steps;

import io.regmend.term.Label;
import io.regmend.trace.Step;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One row of the table: where the match stands after a symbol.
 *
 * @param note what became of the paths, such as "1 path ended at label 5"
 * @param live the labels that may take the next symbol
 * @param checks the guards that are tested before the next symbol
 * @param reached the labels that took the symbol or were tested, which is where a breakpoint stops
 */
public record StepRow(
        Sentence read,
        List<Sentence> derivatives,
        Sentence note,
        Sentence expects,
        List<Integer> live,
        List<TestedGuard> checks,
        List<Label> reached,
        boolean failed) {

    static List<Label> reachedBy(Step step) {
        return Stream.concat(
                        step.takers().stream(),
                        step.tests().stream().map(test -> test.guard().label()))
                .toList();
    }

    /** A line for each derivative, with the note after the last. */
    List<Sentence> lines() {
        List<Sentence> lines = new ArrayList<>(derivatives);
        Sentence last = lines.isEmpty() ? Sentence.EMPTY : lines.remove(lines.size() - 1);
        lines.add(note.runs().isEmpty() ? last : Sentence.join("    ", List.of(last, unbroken(note))));
        return lines;
    }

    /** A note that does not fit after its derivative goes to the next line whole. */
    private static Sentence unbroken(Sentence note) {
        return new Sentence(note.runs().stream()
                .map(run -> new Sentence.Run(run.text().replace(' ', '\u00A0'), run.style(), run.label()))
                .toList());
    }
}
