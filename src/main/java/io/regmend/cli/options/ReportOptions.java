package io.regmend.cli.options;

import io.regmend.cli.io.Refusal;
import io.regmend.cli.lines.LineCount;
import io.regmend.cli.lines.LineRecords;
import io.regmend.cli.lines.LineReport;
import io.regmend.cli.lines.LineTable;
import io.regmend.cli.lines.Summary;
import io.regmend.cli.terminal.Printer;
import io.regmend.match.Matcher;
import io.regmend.words.Messages;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that say what {@code regmend test} prints. */
public final class ReportOptions {
    @Option(names = "--failures")
    private boolean onlyFailures;

    @Option(names = "--summary")
    private boolean summary;

    @Option(names = "--count")
    private boolean count;

    @Option(names = "--tsv")
    private boolean tsv;

    @Option(names = "--quiet")
    private boolean quiet;

    public boolean isQuiet() {
        return quiet;
    }

    public LineReport report(Matcher matcher, Printer out) {
        if (Stream.of(summary, count, tsv, quiet).filter(given -> given).count() > 1) {
            throw new Refusal(Messages.of("cli").text("test.oneForm"));
        }
        if (quiet) {
            return new LineReport() {};
        } else if (summary) {
            return new Summary(matcher, out);
        } else if (count) {
            return new LineCount(out, onlyFailures);
        }
        return tsv ? new LineRecords(matcher, out, onlyFailures) : new LineTable(matcher, out, onlyFailures);
    }
}
