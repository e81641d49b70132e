package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.homework.HandIn;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a class has answered to the exercises of a set.
 *
 * @param notes a note on each file that is damaged or left out
 */
public record ClassAnswers(List<Student> students, List<Sentence> notes) {
    private static final Messages WORDS = Messages.of("classroom");

    /**
     * One student's row or file.
     *
     * @param answers one for each exercise; none if the file cannot be read
     * @param hints how many hints were taken in each exercise; empty if that is not known
     * @param remark a note for the teacher
     */
    public record Student(String name, List<AnswerSheet.Answer> answers, List<Integer> hints, Sentence remark) {
        /** Adds the file's name to the student's name, for when several files give the same name. */
        private Student calledAfter(String file) {
            String full = name + " (" + file + ")";
            return new Student(
                    full,
                    answers.stream()
                            .map(answer -> new AnswerSheet.Answer(full, answer.text()))
                            .toList(),
                    hints,
                    WORDS.sentence("folder.namesake", name));
        }
    }

    /** Reads a table that has a column for each exercise. */
    public static ClassAnswers in(Layout layout, List<Exercise> exercises, Budget budget) {
        return of(
                IntStream.range(0, exercises.size())
                        .mapToObj(index -> AnswerSheet.in(
                                layout, layout.columnsOf(PartUse.ANSWER).get(index), exercises.get(index), budget))
                        .toList(),
                List.of());
    }

    /** Joins one list of answers for each exercise. All lists must have the students in the same order. */
    public static ClassAnswers of(List<List<AnswerSheet.Answer>> columns, List<Sentence> notes) {
        return new ClassAnswers(
                IntStream.range(0, columns.get(0).size())
                        .mapToObj(row -> new Student(
                                columns.get(0).get(row).name(),
                                columns.stream().map(column -> column.get(row)).toList(),
                                List.of(),
                                Sentence.EMPTY))
                        .toList(),
                notes);
    }

    /** Reads the files that were handed in, sorted by student. An unreadable file does not stop the others. */
    public static ClassAnswers in(Path folder, ExerciseSet set, Budget budget) {
        List<Path> files = AnswerFolder.files(folder, HandIn::names);
        if (files.isEmpty()) {
            throw new UnreadableException(WORDS.text("folder.noAnswers", folder.toString()));
        }
        List<Map.Entry<String, Student>> read = files.stream()
                .map(file -> {
                    budget.check();
                    String shown = (file.equals(folder)
                                    ? String.valueOf(file.getFileName())
                                    : folder.relativize(file).toString())
                            .replace('\\', '/');
                    return Map.entry(shown, student(file, shown, set));
                })
                .toList();
        Map<String, Long> namesakes = read.stream()
                .collect(Collectors.groupingBy(one -> Headings.plain(one.getValue().name), Collectors.counting()));
        List<Student> students = read.stream()
                .map(one -> {
                    Student student = one.getValue();
                    return namesakes.getOrDefault(Headings.plain(student.name), 0L) == 1 || student.answers.isEmpty()
                            ? student
                            : student.calledAfter(one.getKey());
                })
                .sorted(Comparator.comparing(Student::name, Collator.getInstance(Locale.ROOT)))
                .toList();
        if (students.stream().allMatch(student -> student.answers.isEmpty())) {
            throw new UnreadableException(WORDS.text("folder.noneRead", students.get(0).remark));
        }
        return new ClassAnswers(
                students,
                Stream.concat(
                                students.stream()
                                        .sorted(Comparator.comparing(student -> !student.answers.isEmpty()))
                                        .map(Student::remark)
                                        .distinct(),
                                Stream.of(AnswerFolder.leftOut(folder, HandIn::names)))
                        .filter(note -> !note.equals(Sentence.EMPTY))
                        .toList());
    }

    private static Student student(Path file, String shown, ExerciseSet set) {
        try {
            HandIn handIn = HandIn.read(TextFile.decode(TextFile.bytes(file.toString()), shown));
            List<Optional<HandIn.Entry>> entries = handIn.to(set);
            if (entries.stream().allMatch(Optional::isEmpty)) {
                throw new UnreadableException(WORDS.text("folder.otherSet", shown, handIn.set()));
            }
            String name = handIn.name().isBlank() ? shown : handIn.name().strip();
            return new Student(
                    name,
                    entries.stream()
                            .map(entry -> new AnswerSheet.Answer(
                                    name, entry.map(HandIn.Entry::answer).orElse("")))
                            .toList(),
                    entries.stream()
                            .map(entry -> entry.map(HandIn.Entry::hints).orElse(0))
                            .toList(),
                    Sentence.EMPTY);
        } catch (UnreadableException | LimitException unreadable) {
            return new Student(shown, List.of(), List.of(), Sentence.plain(String.valueOf(unreadable.getMessage())));
        }
    }
}
