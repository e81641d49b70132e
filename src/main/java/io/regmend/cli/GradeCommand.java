package io.regmend.cli;

import io.regmend.classroom.AnswerSheet;
import io.regmend.classroom.AnswerSheet.Column;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.ExerciseSet;
import io.regmend.classroom.Marking;
import io.regmend.cli.terminal.Printer;
import io.regmend.derive.Mode;
import io.regmend.exchange.Csv;
import io.regmend.exchange.JflapReader;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.repair.Setting;
import io.regmend.syntax.Flavor;
import io.regmend.words.Messages;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regmend grade}: marks the answers of a class. The table goes to standard output, and a summary to standard error. */
@Command(name = "grade")
final class GradeCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MOST_MISTAKES = 10;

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

    GradeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if ((target == null) == (files.size() == 1)) {
            throw new Refusal(WORDS.text("grade.oneTarget"));
        }
        Exercise exercise = target == null
                ? exerciseIn(files.get(0))
                : exercise(target, new Setting(options.dialect(), options.mode()));
        Marking marking = Marking.of(exercise, answers(files.get(files.size() - 1)), Budget.unlimited(), done -> {});
        if (output == null) {
            streams.out().write(marking.csv().getBytes(StandardCharsets.UTF_8));
        } else {
            OutputFile.write(OutputFile.named(output), Csv.marked(marking.csv()));
        }
        Printer err = new Printer(streams.err(), false);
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

    private List<AnswerSheet.Answer> answers(String name) {
        Map<Column, String> picked = new EnumMap<>(Column.class);
        Optional.ofNullable(nameColumn).ifPresent(heading -> picked.put(Column.NAME, heading));
        Optional.ofNullable(answerColumn).ifPresent(heading -> picked.put(Column.ANSWER, heading));
        try {
            return AnswerSheet.read(streams.read(name), picked);
        } catch (AnswerSheet.UnclearColumn unclear) {
            throw new Refusal(WORDS.text(
                    "grade.pickColumn", unclear.getMessage(), unclear.column().id()));
        }
    }

    private Exercise exerciseIn(String name) {
        if (JflapReader.names(name)) {
            JflapReader.Result read = JflapReader.read(TextFile.bytes(name), name, Budget.unlimited());
            read.warnings().forEach(new Printer(streams.err(), false)::line);
            return exercise(
                    read.pattern(), new Setting(options.dialect().withFlavor(Flavor.TEXTBOOK), Mode.WHOLE_TEXT));
        }
        List<Exercise> all = ExerciseSet.read(TextFile.read(name)).exercises();
        if (number > all.size() || (number == 0 && all.size() > 1)) {
            throw new Refusal(WORDS.text("grade.pickExercise", name, all.size()));
        }
        return all.get(Math.max(0, number - 1));
    }

    private static Exercise exercise(String pattern, Setting setting) {
        PatternOptions.parse(pattern, setting.dialect());
        return new Exercise("", setting, List.of(), List.of(), pattern);
    }
}
