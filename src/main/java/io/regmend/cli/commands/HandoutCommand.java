package io.regmend.cli.commands;

import io.regmend.classroom.homework.PrintedSet;
import io.regmend.classroom.homework.Sealing;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.exchange.OutputFile;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regmend handout}: a set as the file that students get, or as a worksheet. */
@Command(name = "handout")
public final class HandoutCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private final Streams streams;

    @Parameters(paramLabel = "SET")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true)
    private String output = "";

    @Option(names = "--seal")
    private boolean seal;

    @Option(names = "--leave-open")
    private boolean leaveOpen;

    @Option(names = "--hints", paramLabel = "N")
    private @Nullable Integer hints;

    @Option(names = "--no-key")
    private boolean noKey;

    public HandoutCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        String name = output.toLowerCase(Locale.ROOT);
        boolean printed = name.endsWith(".html") || name.endsWith(".htm");
        if (!printed && !name.endsWith(ExerciseSet.SUFFIX)) {
            throw new Refusal(WORDS.text("handout.ending", output));
        } else if (printed ? seal || leaveOpen || hints != null : noKey || (leaveOpen && !seal)) {
            throw new Refusal(WORDS.text("handout.options"));
        } else if (hints != null && hints < 0) {
            throw new Refusal(WORDS.text("handout.negative"));
        }
        ExerciseSet set = ExerciseSet.read(streams.read(file));
        Path path = OutputFile.named(output);
        OutputFile.checkIsNoneOf(
                path,
                Stream.of(new File(file)).filter(File::exists).map(File::toPath).toList());
        Printer err = new Printer(streams.err(), false);
        List<Sentence> faults = set.faults(Budget.unlimited());
        if (!faults.isEmpty()) {
            throw new Refusal(WORDS.text("handout.faults", file), faults);
        }
        if (printed) {
            OutputFile.write(path, PrintedSet.of(set, !noKey, Budget.unlimited()));
        } else {
            ExerciseSet limited = hints == null ? set : set.withHints(OptionalInt.of(hints));
            OutputFile.write(path, (seal ? sealed(limited, err) : limited).bytes());
        }
        return Exit.YES;
    }

    private ExerciseSet sealed(ExerciseSet set, Printer err) {
        Sealing sealing = Sealing.of(set, Budget.unlimited());
        if (!sealing.leftOpen().isEmpty() && !leaveOpen) {
            throw new Refusal(WORDS.text("handout.notSealed"), sealing.leftOpen());
        }
        sealing.leftOpen().forEach(err::line);
        err.line(Sealing.caveat());
        return sealing.set();
    }
}
