package io.regmend.cli;

import io.regmend.cli.terminal.Excerpt;
import io.regmend.cli.terminal.Printer;
import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.Strategy;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regmend fix}: patterns near the given one that pass every example. */
@Command(name = "fix")
final class FixCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_QUOTE = 60;

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "PATTERN")
    private String pattern = "";

    @Mixin
    private final ExampleOptions examples = new ExampleOptions();

    @Option(names = "--strategy", paramLabel = "STRATEGY")
    private Strategy strategy = Strategy.BEST;

    @Option(names = "--count", paramLabel = "N", converter = PositiveNumber.class)
    private int count = 5;

    @Option(names = "--budget", paramLabel = "MS", converter = PositiveNumber.class)
    private int budgetMillis = 2_000;

    @Option(names = "--steps")
    private boolean showsSteps;

    @Mixin
    private final PatternOptions options = new PatternOptions();

    @Mixin
    private final ColourOption colour = new ColourOption();

    FixCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Matcher matcher = new Matcher(options.parse(pattern), options.mode(), Budget.unlimited());
        if (examples.isEmpty()) {
            throw new Refusal(WORDS.text("fix.noExamples"));
        }
        Problem problem = new Problem(pattern, options.dialect(), options.mode(), examples.accept(), examples.reject());
        Printer out = colour.printer(streams);
        List<String> contradictions = problem.contradictions();
        if (!contradictions.isEmpty()) {
            contradictions.forEach(
                    text -> out.line(WORDS.sentence("fix.contradiction", Visible.quoted(text, LONGEST_QUOTE))));
            return Exit.NO;
        }
        if (problem.accept().stream().allMatch(matcher::matches)
                && problem.reject().stream().noneMatch(matcher::matches)) {
            out.line(WORDS.sentence("fix.passes"));
            return Exit.YES;
        }
        Fixes fixes = strategy.find(problem, count, Budget.unlimited().within(Duration.ofMillis(budgetMillis)));
        print(out, fixes);
        return fixes.list().isEmpty() ? Exit.NO : Exit.YES;
    }

    private void print(Printer out, Fixes fixes) {
        int margin = (fixes.list().size() + ". ").length();
        for (int number = 1; number <= fixes.list().size(); number++) {
            Fix fix = fixes.list().get(number - 1);
            out.block(number + ".", margin, List.of(fix.summary()));
            printDetails(out, fix, margin);
        }
        if (!fixes.complete()) {
            out.line(WORDS.sentence(fixes.list().isEmpty() ? "fix.noneInTime" : "fix.outOfTime", budgetMillis));
        } else if (fixes.list().isEmpty()) {
            out.line(WORDS.sentence(strategy == Strategy.CLASSIC ? "fix.noneClassic" : "fix.none"));
        }
    }

    private void printDetails(Printer out, Fix fix, int margin) {
        Excerpt excerpt = new Excerpt(fix.pattern());
        out.block("", margin, excerpt.marked(fix.changes(), Sentence.Style.CHANGE));
        if (!excerpt.isVerbatim()) {
            out.block("", margin, List.of(WORDS.sentence("fix.toCopy")));
            out.verbatim(fix.pattern());
        }
        for (int number = 1; showsSteps && number <= fix.steps().size(); number++) {
            Fix.Edit step = fix.steps().get(number - 1);
            out.block(
                    " ".repeat(margin) + WORDS.text("fix.step", number) + " ",
                    0,
                    List.of(step.description(), Sentence.code(step.pattern())));
        }
    }
}
