package io.regmend.cli.commands;

import io.regmend.classroom.AnswerFolder;
import io.regmend.classroom.AnswerLayout;
import io.regmend.classroom.AnswerSheet;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.ExerciseSet;
import io.regmend.classroom.Marking;
import io.regmend.cli.io.Exit;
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
    private static final List<String> WORKBOOK_SUFFIXES = List.of(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods");

    private final Streams streams;

    @Parameters(arity = "1..2", paramLabel = "FILES")
    private List<String> files = new ArrayList<>();

    @Option(names = "--target", paramLabel = "PATTERN")
    private @Nullable String target;

    @Option(names = "--exercise", paramLabel = "N", converter = PositiveNumber.class)
    private int number;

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
        if (new File(files.get(files.size() - 1)).isDirectory()) {
            options.besideAutomata();
        }
        Exercise exercise = target == null
                ? exerciseIn(files.get(0))
                : exercise(target, new Setting(options.dialect(), options.mode()));
        Optional<Path> marks = Optional.ofNullable(output).map(OutputFile::named);
        marks.ifPresent(file -> OutputFile.checkIsNoneOf(file, inputs()));
        marks.ifPresent(GradeCommand::checkIsNoWorkbook);
        Marking marking = Marking.of(exercise, answers(exercise), Budget.unlimited(), done -> {});
        if (marks.isPresent()) {
            OutputFile.write(marks.get(), Csv.marked(marking.csv()));
        } else {
            streams.out().write(marking.csv().getBytes(StandardCharsets.UTF_8));
        }
        Printer err = new Printer(streams.err(), false);
        if (!exercise.caveat().equals(Sentence.EMPTY)) {
            err.line(exercise.caveat());
        }
        err.line(marking.tally());
        err.block(
                "",
                2,
                marking.mistakes().stream()
                        .limit(MOST_MISTAKES)
                        .map(Marking.Mistake::sentence)
                        .toList());
        return Exit.YES;
    }

    /** Excel refuses to open CSV under the name of a workbook. */
    private static void checkIsNoWorkbook(Path file) {
        if (WORKBOOK_SUFFIXES.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new Refusal(WORDS.text("grade.noWorkbook", file.toString()));
        }
    }

    private List<AnswerSheet.Answer> answers(Exercise exercise) {
        File last = new File(files.get(files.size() - 1));
        if (last.isDirectory()) {
            return AnswerFolder.in(last.toPath(), exercise, Budget.unlimited());
        }
        tables.pick(PartUse.NAME, nameColumn);
        tables.pick(PartUse.ANSWER, answerColumn);
        Budget budget = Budget.unlimited();
        Layout layout = tables.read(files.get(files.size() - 1), new AnswerLayout(exercise, budget), streams);
        return AnswerSheet.in(layout, exercise, budget);
    }

    /** Standard input may come from a file too, which most systems let one find under this name. */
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
        List<Exercise> all = ExerciseSet.read(streams.read(name)).exercises();
        if (number > all.size() || (number == 0 && all.size() > 1)) {
            throw new Refusal(WORDS.text("grade.pickExercise", name, all.size()));
        }
        return all.get(Math.max(0, number - 1));
    }

    private static Exercise exercise(String pattern, Setting setting) {
        Exercise exercise = new Exercise("", setting, List.of(), List.of(), pattern);
        try {
            Expression.parse(pattern, exercise.answerSetting().dialect());
        } catch (PatternException bad) {
            throw new Refusal(pattern, bad);
        }
        return exercise;
    }
}
