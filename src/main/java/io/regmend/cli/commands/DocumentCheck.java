package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.options.PatternFiles;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.report.BreachReport;
import io.regmend.cli.terminal.Printer;
import io.regmend.diagnose.Diagnosis;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFormat;
import java.io.File;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code regmend test FILE.regmend}: whether a document's pattern passes its examples and meets its marks. */
final class DocumentCheck {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_QUOTE = 60;

    private DocumentCheck() {}

    /**
     * Whether an argument names a document. A pattern may end in .regmend too, so the file must exist, or the name must
     * have no regex operators.
     */
    static boolean isDocument(String argument, CommandSpec command) {
        return !PatternFiles.areGiven(command)
                && DocumentFormat.names(argument)
                && (new File(argument).exists() || argument.chars().noneMatch(sign -> "\\[(*+?|^".indexOf(sign) >= 0));
    }

    static int run(Document document, Printer out, boolean quiet) {
        Matcher matcher = new Matcher(
                PatternOptions.parse(document.pattern(), document.dialect()), document.mode(), Budget.unlimited());
        int failed = 0;
        for (boolean side : List.of(true, false)) {
            for (String text : side ? document.accept() : document.reject()) {
                if (matcher.matches(text) != side) {
                    failed++;
                    if (!quiet) {
                        out.line(WORDS.sentence(
                                side ? "check.missed" : "check.leaked", Visible.quoted(text, LONGEST_QUOTE)));
                        out.block(
                                "", 2, List.of(Diagnosis.of(matcher, text, side).sentence()));
                    }
                }
            }
        }
        int all = document.accept().size() + document.reject().size();
        BreachReport report = new BreachReport(out, matcher);
        int unmet = document.problem().claimed().stream()
                .mapToInt(text -> report.print(text, quiet ? 0 : Integer.MAX_VALUE))
                .sum();
        int marks = document.claims().count();
        if (!quiet && (all > 0 || marks == 0)) {
            out.line(WORDS.sentence("check.tally", all - failed, all));
        }
        if (!quiet && marks > 0) {
            out.line(WORDS.sentence("check.marks", marks - unmet, marks));
        }
        return failed + unmet == 0 ? Exit.YES : Exit.NO;
    }
}
