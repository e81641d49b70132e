package io.regmend.cli.commands;

import io.regmend.cli.io.Errors;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.FlushingInput;
import io.regmend.cli.io.Streams;
import io.regmend.cli.lines.LineReport;
import io.regmend.cli.lines.Tally;
import io.regmend.cli.options.ColourOption;
import io.regmend.cli.options.EncodingName;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.options.ReportOptions;
import io.regmend.exchange.InputFile;
import io.regmend.exchange.TextLines;
import io.regmend.exchange.UnreadableException;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.words.Messages;
import io.regmend.workspace.DocumentFormat;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code regmend test}: the verdict on each line of a file, as the lines come. */
@Command(name = "test")
public final class TestCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private static final String STANDARD_INPUT = "-";
    private static final int BUFFER_SIZE = 1 << 16;

    private final Streams streams;
    private final OutputStream out;
    private final boolean showsColour;
    private final Errors errors;

    @Parameters(index = "0", paramLabel = "PATTERN")
    private String pattern = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE")
    private String file = STANDARD_INPUT;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private final ReportOptions reports = new ReportOptions();

    @Option(names = "--keep-empty")
    private boolean keepsEmpty;

    @Option(names = "--encoding", paramLabel = "NAME", converter = EncodingName.class)
    private @Nullable Charset encoding;

    @Mixin
    private final PatternOptions options = new PatternOptions();

    @Mixin
    private final ColourOption colour = new ColourOption();

    public TestCommand(Streams streams) {
        this.streams = streams;
        this.out = new BufferedOutputStream(streams.out(), BUFFER_SIZE);
        this.showsColour = streams.showsColour();
        this.errors = new Errors(streams.err());
    }

    @Override
    public Integer call() throws IOException {
        if (file.equals(STANDARD_INPUT) && DocumentCheck.isDocument(pattern, spec)) {
            try {
                return DocumentCheck.run(
                        DocumentFormat.read(streams.read(pattern)),
                        colour.printer(out, showsColour),
                        reports.isQuiet());
            } finally {
                out.flush();
            }
        }
        Matcher matcher = new Matcher(options.parse(pattern), options.mode(), Budget.unlimited());
        LineReport report = reports.report(matcher, colour.printer(out, showsColour));
        try (InputStream in = file.equals(STANDARD_INPUT) ? streams.in() : InputFile.open(file)) {
            TextLines lines = new TextLines(
                    new FlushingInput(in, out),
                    Optional.ofNullable(encoding),
                    number -> errors.say(WORDS.text("test.guessed", number)));
            Tally tally = test(lines, matcher, report);
            report.finish(tally);
            if (tally.refused() > 0) {
                return Exit.ERROR;
            }
            return tally.failed() > 0 ? Exit.NO : Exit.YES;
        } finally {
            out.flush();
        }
    }

    private Tally test(TextLines lines, Matcher matcher, LineReport report) throws IOException {
        long matched = 0;
        long failed = 0;
        long refused = 0;
        long skipped = 0;
        while (!(reports.isQuiet() && failed > 0) && lines.advance()) {
            try {
                String text = lines.read();
                if (text.isEmpty() && !keepsEmpty) {
                    skipped++;
                } else if (matcher.matches(text)) {
                    report.matched(lines.number(), text);
                    matched++;
                } else {
                    report.failed(lines.number(), text);
                    failed++;
                }
            } catch (LimitException | UnreadableException refusal) {
                // Flush first, so that on a terminal the message appears at the right place among the lines.
                out.flush();
                errors.say(WORDS.text("test.lineError", lines.number(), String.valueOf(refusal.getMessage())));
                report.refused(lines.number());
                refused++;
            }
        }
        return new Tally(matched, failed, refused, skipped);
    }
}
