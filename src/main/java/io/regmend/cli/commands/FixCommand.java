package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.ClaimOptions;
import io.regmend.cli.options.ExampleFiles;
import io.regmend.cli.options.ExampleOptions;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.options.PositiveNumber;
import io.regmend.cli.report.BreachReport;
import io.regmend.cli.report.FixReport;
import io.regmend.cli.terminal.Printer;
import io.regmend.exchange.examples.ExampleTable;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Places;
import io.regmend.repair.Problem;
import io.regmend.repair.locate.TextFix;
import io.regmend.repair.rank.GainsAndLosses;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.PatternException;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFormat;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code regmend fix}: patterns near the given one that pass every example. */
@Command(name = "fix")
public final class FixCommand extends PatternCommand {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_QUOTE = 60;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private final ExampleOptions examples = new ExampleOptions();

    @Mixin
    private final ExampleFiles files = new ExampleFiles();

    @Mixin
    private final ClaimOptions claims = new ClaimOptions();

    @Option(names = "--strategy", paramLabel = "STRATEGY")
    private Strategy strategy = Strategy.BEST;

    @Option(names = "--count", paramLabel = "N", converter = PositiveNumber.class)
    private int count = 5;

    @Option(names = "--budget", paramLabel = "MS", converter = PositiveNumber.class)
    private int budgetMillis = 2_000;

    @Option(names = "--only-best")
    private boolean onlyBest;

    @Option(names = "--steps")
    private boolean showsSteps;

    public FixCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() {
        Document given = DocumentCheck.isDocument(pattern, spec)
                ? DocumentFormat.read(streams.read(pattern))
                : new Document(pattern, options.dialect(), options.mode(), List.of(), List.of());
        Problem problem = files.addTo(given.withMore(new ExampleTable(examples.accept(), examples.reject())), streams)
                .problem()
                .withClaims(claims.claimed(() -> PatternOptions.parse(given.pattern(), given.dialect())
                        .syntax()
                        .groupNames()));
        if (problem.claimed().isEmpty()
                && problem.accept().isEmpty()
                && problem.reject().isEmpty()
                && isReadable(problem)) {
            throw new Refusal(WORDS.text("fix.noExamples"));
        }
        // With --only-best, a script reads the pattern from standard output. Notes then go to standard error.
        Printer out = printer();
        Printer notes = onlyBest ? new Printer(streams.err(), false) : out;
        List<String> contradictions = problem.contradictions();
        if (!contradictions.isEmpty()) {
            PatternOptions.parse(problem.pattern(), problem.dialect());
            contradictions.forEach(
                    text -> notes.line(WORDS.sentence("fix.contradiction", Visible.quoted(text, LONGEST_QUOTE))));
            return Exit.NO;
        }
        if (isReadable(problem) && passes(problem)) {
            if (onlyBest) {
                out.result(problem.pattern());
            } else {
                out.line(WORDS.sentence(problem.claimed().isEmpty() ? "fix.passes" : "fix.meets"));
            }
            return Exit.YES;
        }
        if (isReadable(problem) && (!onlyBest || problem.hasContradictoryClaims())) {
            BreachReport report =
                    new BreachReport(notes, problem.setting().matcher(problem.pattern(), Budget.unlimited()));
            problem.claimed().forEach(text -> report.print(text, 1));
        }
        if (problem.hasContradictoryClaims()) {
            return Exit.NO;
        }
        Fixes fixes = find(problem);
        if (onlyBest) {
            // Only the pattern is printed, so a fix that changes a flag or the mode would be incomplete.
            Optional<Fix> best = fixes.list().stream()
                    .filter(fix -> fix.setting().equals(problem.setting()))
                    .findFirst();
            best.ifPresentOrElse(
                    fix -> out.result(fix.pattern()), () -> fixes.list().forEach(fix -> notes.line(fix.summary())));
            if (best.isPresent()) {
                best.flatMap(fix -> GainsAndLosses.captured(problem, fix, Budget.unlimited()))
                        .ifPresent(change -> notes.line(change.caution()));
                fixes.places()
                        .map(Places::apart)
                        .filter(apart -> !apart.isEmpty())
                        .ifPresent(apart -> notes.line(WORDS.sentence(
                                "fix.best.unlikely", Visible.quoted(apart.get(0).text(), LONGEST_QUOTE))));
            }
            printEnding(notes, fixes);
            return best.isPresent() ? Exit.YES : Exit.NO;
        }
        print(out, problem, fixes);
        return fixes.list().isEmpty() ? Exit.NO : Exit.YES;
    }

    private Fixes find(Problem problem) {
        try {
            return strategy.find(problem, count, Budget.unlimited().within(Duration.ofMillis(budgetMillis)));
        } catch (PatternException bad) {
            throw new Refusal(problem.pattern(), bad);
        }
    }

    private static boolean isReadable(Problem problem) {
        try {
            PatternOptions.parse(problem.pattern(), problem.dialect());
            return true;
        } catch (Refusal unreadable) {
            return false;
        }
    }

    private static boolean passes(Problem problem) {
        Matcher matcher = problem.setting().matcher(problem.pattern(), Budget.unlimited());
        return problem.accept().stream().allMatch(matcher::matches)
                && problem.reject().stream().noneMatch(matcher::matches)
                && problem.areClaimsMetBy(matcher);
    }

    private void print(Printer out, Problem problem, Fixes fixes) {
        FixReport report = new FixReport(out, problem, showsSteps);
        fixes.places().ifPresentOrElse(places -> report.print(places, fixes.list()), () -> report.print(fixes.list()));
        fixes.question()
                .filter(text -> fixes.list().size() > 1)
                .ifPresent(text -> out.line(WORDS.sentence("fix.question", Visible.quoted(text, Integer.MAX_VALUE))));
        if (strategy == Strategy.BEST
                && fixes.places().filter(places -> places.list().size() > 1).isEmpty()) {
            TextFix.first(problem, problem.accept(), Budget.unlimited()).ifPresent(fix -> out.line(fix.sentence()));
        }
        printEnding(out, fixes);
    }

    private void printEnding(Printer out, Fixes fixes) {
        if (!fixes.complete()) {
            out.line(WORDS.sentence(fixes.list().isEmpty() ? "fix.noneInTime" : "fix.outOfTime", budgetMillis));
        } else if (fixes.list().isEmpty()) {
            out.line(WORDS.sentence(strategy == Strategy.CLASSIC ? "fix.noneClassic" : "fix.none"));
        }
    }
}
