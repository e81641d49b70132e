package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.marking.ClassAnswers.Student;
import io.regmend.exchange.table.Csv;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The marks of a class on all the exercises of a set.
 *
 * @param exercises the marks for each exercise
 */
public record SetMarking(List<Line> lines, List<Marking> exercises) {
    private static final Messages WORDS = Messages.of("classroom");

    /** One student's marks. There are none if their file could not be read. */
    public record Line(Student student, List<Marking.Mark> marks) {
        public long correct() {
            return marks.stream()
                    .filter(mark -> mark.judgement() instanceof Judgement.Correct)
                    .count();
        }

        /** How many hints the student took in all. Empty if that is not known. */
        public String hints() {
            return student.hints().isEmpty()
                    ? ""
                    : String.valueOf(
                            student.hints().stream().mapToLong(taken -> taken).sum());
        }
    }

    /** Marks every exercise. {@code progress} is told which share is done, from 0 to 1. */
    public static SetMarking of(List<Exercise> all, ClassAnswers answers, Budget budget, DoubleConsumer progress) {
        List<Student> readable = answers.students().stream()
                .filter(student -> !student.answers().isEmpty())
                .toList();
        List<Marking> markings = IntStream.range(0, all.size())
                .mapToObj(index -> Marking.of(
                        all.get(index),
                        readable.stream()
                                .map(student -> student.answers().get(index))
                                .toList(),
                        budget,
                        done -> progress.accept((index + (double) done / readable.size()) / all.size())))
                .toList();
        List<Line> lines = new ArrayList<>();
        int marked = 0;
        for (Student student : answers.students()) {
            int row = student.answers().isEmpty() ? -1 : marked++;
            lines.add(new Line(
                    student,
                    row < 0
                            ? List.of()
                            : markings.stream()
                                    .map(marking -> marking.marks().get(row))
                                    .toList()));
        }
        return new SetMarking(lines, markings);
    }

    /** The totals, such as "30 students, with a mean of 3.4 of 5 correct". */
    public Sentence tally() {
        List<Line> marked = lines.stream().filter(line -> !line.marks.isEmpty()).toList();
        return WORDS.sentence(
                marked.size() == 1 ? "marks.set.one" : "marks.set",
                marked.size(),
                String.format(
                        Locale.ROOT,
                        "%.1f",
                        marked.stream().mapToLong(Line::correct).average().orElse(0)),
                exercises.size());
    }

    /** The totals come first, and then five columns for each exercise. */
    public String csv() {
        List<String> header = new ArrayList<>(List.of("name", "correct", "of", "hints used", "remark"));
        IntStream.rangeClosed(1, exercises.size())
                .forEach(number -> Stream.of("answer ", "verdict ", "counterexample ", "hint ", "hints used ")
                        .forEach(column -> header.add(column + number)));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Line line : lines) {
            List<String> row = new ArrayList<>(List.of(
                    line.student.name(),
                    line.marks.isEmpty() ? "" : String.valueOf(line.correct()),
                    String.valueOf(exercises.size()),
                    line.hints(),
                    line.student.remark().text()));
            for (int index = 0; index < line.marks.size(); index++) {
                Marking.Mark mark = line.marks.get(index);
                row.addAll(List.of(
                        mark.answer(),
                        mark.judgement().id(),
                        mark.counterexample(),
                        mark.hint().quoting(),
                        line.student.hints().isEmpty()
                                ? ""
                                : String.valueOf(line.student.hints().get(index))));
            }
            row.addAll(Collections.nCopies(header.size() - row.size(), ""));
            rows.add(row);
        }
        return Csv.write(rows);
    }
}
