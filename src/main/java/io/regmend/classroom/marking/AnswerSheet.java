package io.regmend.classroom.marking;

import io.regmend.automata.DrawnAutomaton;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The answers in a table that has been {@link AnswerLayout laid out}. */
public final class AnswerSheet {
    /**
     * The answer in one row, without the spaces round its cells, or in one file.
     *
     * @param drawn the automaton that the text was made from, if any
     * @param remark what is odd about the file or, if {@code text} is empty, why it cannot be read
     */
    public record Answer(String name, String text, Optional<DrawnAutomaton> drawn, Sentence remark) {
        public Answer(String name, String text) {
            this(name, text, Optional.empty(), Sentence.EMPTY);
        }
    }

    private AnswerSheet() {}

    /** Reads the answers. Moodle writes a dash for no answer, so a dash counts as an answer only if it is correct. */
    public static List<Answer> in(Layout layout, Exercise exercise, Budget budget) {
        return in(layout, layout.columnsOf(PartUse.ANSWER).get(0), exercise, budget);
    }

    static List<Answer> in(Layout layout, int column, Exercise exercise, Budget budget) {
        boolean dashIsAnswer = layout.body().stream().anyMatch(row -> isDash(row.cell(column)))
                && Judge.of(exercise, "-", budget) instanceof Judgement.Correct;
        return layout.body().stream()
                .map(row -> new Answer(
                        name(layout, row), isDash(row.cell(column)) && !dashIsAnswer ? "" : trimmed(row.cell(column))))
                .toList();
    }

    /** Strips the spaces round a cell, except after a backslash, where the space belongs to the pattern. */
    static String trimmed(String cell) {
        String plain = cell.replace('\u00A0', ' ');
        return plain.strip().endsWith("\\") ? plain.stripLeading() : plain.strip();
    }

    private static boolean isDash(String cell) {
        return trimmed(cell).equals("-");
    }

    /** The student's name. A row with no name is called by its number, so that the teacher can find it. */
    private static String name(Layout layout, CellRow row) {
        String name = layout.columnsOf(PartUse.NAME).stream()
                .map(column -> trimmed(row.cell(column)))
                .collect(Collectors.joining(" "))
                .strip();
        return name.isEmpty() ? Messages.of("classroom").text("sheet.nameless", String.valueOf(row.number())) : name;
    }
}
