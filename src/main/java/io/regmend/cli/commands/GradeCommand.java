package io.regmend.cli.commands;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.homework.HandIn;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.marking.AnswerFolder;
import io.regmend.classroom.marking.AnswerLayout;
import io.regmend.classroom.marking.AnswerSheet;
import io.regmend.classroom.marking.ClassAnswers;
import io.regmend.classroom.marking.Marking;
import io.regmend.classroom.marking.SetMarking;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.ProgressLine;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.JflapFile;
import io.regmend.cli.options.PatternFiles;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.options.PositiveNumber;
import io.regmend.cli.options.TableOptions;
import io.regmend.cli.terminal.Printer;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.exchange.table.Csv;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code regmend grade}: marks the answers of a class. The table goes to standard output, and a summary to standard error. */
@Command(name = "grade")
public final class GradeCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MOST_MISTAKES = 10;
    private static final int MISTAKES_IN_A_SET = 3;
    private static final List<String> WORKBOOK_SUFFIXES = List.of(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods");

    private final Streams streams;

    @Parameters(arity = "1..2", paramLabel = "FILES")
    private List<String> files = new ArrayList<>();

    @Option(names = "--target", paramLabel = "PATTERN")
    private @Nullable String target;

    @Option(names = "--exercise", paramLabel = "N", converter = PositiveNumber.class)
    private int number;

    @Option(names = "--all")
    private boolean all;

    @Option(names = "--name-column", paramLabel = "HEADING")
    private @Nullable String nameColumn;

    @Option(names = "--answer-column", paramLabel = "HEADING")
    private @Nullable String answerColumn;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE")
    private @Nullable String output;

    @Mixin
    private final PatternOptions options = new PatternOptions();

    @Mixin
    private final TableOptions tables = new TableOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    public GradeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if ((target == null) == (files.size() == 1)) {
            throw new Refusal(WORDS.text("grade.oneTarget"));
        }
        if (all && (target != null || number > 0)) {
            throw new Refusal(WORDS.text("grade.allAlone"));
        }
        tables.pick(PartUse.NAME, nameColumn);
        tables.pick(PartUse.ANSWER, answerColumn);
        Printer err = new Printer(streams.err(), false);
        if (all) {
            markSet(err);
        } else {
            markOne(err);
        }
        return Exit.YES;
    }

    private void markOne(Printer err) throws IOException {
        folder().ifPresent(any -> options.besideAutomata());
        Exercise exercise = target == null
                ? exerciseIn(files.get(0))
                : exercise(target, new Setting(options.dialect(), options.mode()));
        Optional<Path> marks = marksFile();
        Budget budget = Budget.unlimited();
        List<AnswerSheet.Answer> answers = folder().map(folder -> AnswerFolder.in(folder, exercise, budget))
                .orElseGet(() -> AnswerSheet.in(layout(List.of(exercise), List.of("")), exercise, budget));
        Marking marking = Marking.of(exercise, answers, budget, done -> {});
        write(marks, marking.csv());
        Stream.concat(
                        folder().map(folder -> AnswerFolder.leftOut(folder, JflapReader::names)).stream(),
                        Stream.of(exercise.caveat()))
                .filter(note -> !note.equals(Sentence.EMPTY))
                .forEach(err::line);
        summarise(marking.tally(), marking, MOST_MISTAKES, err);
    }

    private void markSet(Printer err) throws IOException {
        ExerciseSet set = setIn(files.get(0));
        Optional<Path> marks = marksFile();
        Budget budget = Budget.unlimited();
        ClassAnswers answers = folder().or(
                        () -> Optional.of(files.get(1)).filter(HandIn::names).map(name -> new File(name).toPath()))
                .map(folder -> ClassAnswers.in(folder, set, budget))
                .orElseGet(() -> ClassAnswers.in(layout(set.exercises(), set.titles()), set.exercises(), budget));
        answers.notes().forEach(err::line);
        ProgressLine progress = new ProgressLine(streams);
        SetMarking marking = SetMarking.of(set.exercises(), answers, budget, progress::show);
        progress.clear();
        write(marks, marking.csv());
        err.line(marking.tally());
        for (int index = 0; index < marking.exercises().size(); index++) {
            Marking one = marking.exercises().get(index);
            summarise(
                    Messages.of("classroom").sentence("marks.exercise", index + 1, one.tally()),
                    one,
                    MISTAKES_IN_A_SET,
                    err);
        }
    }

    private static void summarise(Sentence tally, Marking marking, int mistakes, Printer err) {
        err.line(tally);
        err.block(
                "",
                2,
                marking.mistakes().stream()
                        .limit(mistakes)
                        .map(Marking.Mistake::sentence)
                        .toList());
    }

    private Optional<Path> folder() {
        return Optional.of(new File(files.get(files.size() - 1)))
                .filter(File::isDirectory)
                .map(File::toPath);
    }

    private Layout layout(List<Exercise> exercises, List<String> titles) {
        return tables.read(
                files.get(files.size() - 1), new AnswerLayout(exercises, titles, Budget.unlimited()), streams);
    }

    private Optional<Path> marksFile() {
        Optional<Path> marks = Optional.ofNullable(output).map(OutputFile::named);
        marks.ifPresent(file -> OutputFile.checkIsNoneOf(file, inputs()));
        marks.ifPresent(GradeCommand::checkIsNoWorkbook);
        return marks;
    }

    private void write(Optional<Path> marks, String csv) throws IOException {
        if (marks.isPresent()) {
            OutputFile.write(marks.get(), Csv.marked(csv));
        } else {
            streams.out().write(csv.getBytes(StandardCharsets.UTF_8));
        }
    }

    private ExerciseSet setIn(String name) {
        ExerciseSet set = ExerciseSet.read(streams.read(name));
        if (set.exercises().isEmpty()) {
            throw new Refusal(WORDS.text("grade.noExercise", name));
        }
        return set;
    }

    /** Refuses a name such as marks.xlsx. The output is CSV, and Excel would not open it under that name. */
    private static void checkIsNoWorkbook(Path file) {
        if (WORKBOOK_SUFFIXES.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new Refusal(WORDS.text("grade.noWorkbook", file.toString()));
        }
    }

    /** The input files, which must not be overwritten. A file on standard input is found through /dev/stdin. */
    private List<Path> inputs() {
        return Stream.concat(files.stream(), PatternFiles.names(spec).stream())
                .map(name -> new File(name.equals("-") ? "/dev/stdin" : name))
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    private Exercise exerciseIn(String name) {
        if (JflapReader.names(name)) {
            Dialect dialect = options.dialect().withFlavor(Flavors.FOR_THEORY);
            return exercise(JflapFile.read(name, streams).pattern(dialect), new Setting(dialect, Mode.WHOLE_TEXT));
        }
        List<Exercise> exercises = setIn(name).exercises();
        if (number > exercises.size() || (number == 0 && exercises.size() > 1)) {
            throw new Refusal(WORDS.text("grade.pickExercise", name, exercises.size()));
        }
        return exercises.get(Math.max(0, number - 1));
    }

    private static Exercise exercise(String pattern, Setting setting) {
        Exercise exercise = Exercise.of(pattern, setting);
        try {
            Expression.parse(pattern, exercise.answerSetting().dialect());
        } catch (PatternException bad) {
            throw new Refusal(pattern, bad);
        }
        return exercise;
    }
}
