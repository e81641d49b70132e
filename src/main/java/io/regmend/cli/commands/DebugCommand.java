package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.ColourOption;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.report.MatchList;
import io.regmend.cli.report.StepPrinter;
import io.regmend.cli.terminal.Excerpt;
import io.regmend.cli.terminal.Printer;
import io.regmend.diagnose.Diagnosis;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regmend debug}: the steps on one text, and where and why it fails. The result comes last, to stay in view. */
@Command(name = "debug")
public final class DebugCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MARGIN = 9;

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "PATTERN")
    private String pattern = "";

    @Parameters(index = "1", paramLabel = "TEXT")
    private String text = "";

    @Option(names = "--all")
    private boolean all;

    @Mixin
    private final PatternOptions options = new PatternOptions();

    @Mixin
    private final ColourOption colour = new ColourOption();

    public DebugCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Expression expression = options.parse(pattern);
        Matcher matcher = new Matcher(expression, options.mode(), Budget.unlimited());
        Trace trace = Trace.of(matcher, text);
        Diagnosis diagnosis = Diagnosis.of(matcher, text, true);
        boolean matches = diagnosis.verdict() == Verdict.MATCH;
        List<Span> atFault = matches
                ? List.of()
                : diagnosis.labels().stream().map(Label::span).toList();
        Excerpt shownPattern = new Excerpt(pattern);

        Printer out = colour.printer(streams);
        out.block(WORDS.text("heading.labels"), MARGIN, shownPattern.numbered(expression.labels(), atFault));
        out.blank();
        if (matcher.mode() == Mode.SEARCH) {
            int column = text.codePointCount(0, trace.start()) + 1;
            out.line(WORDS.sentence(matches ? "steps.ofMatch" : "steps.ofAttempt", column));
        }
        new StepPrinter(trace, all).print(out);
        out.blank();
        out.line(diagnosis.sentence());
        if (matches) {
            new MatchList(matcher, text, all).print(out, MARGIN);
            return Exit.YES;
        }
        out.block(WORDS.text("heading.pattern"), MARGIN, shownPattern.marked(atFault, Sentence.Style.FAULT));
        List<Sentence> shownText = new Excerpt(text).marked(List.of(diagnosis.place()), Sentence.Style.FAULT);
        out.block(WORDS.text("heading.text"), MARGIN, shownText);
        return Exit.NO;
    }
}
