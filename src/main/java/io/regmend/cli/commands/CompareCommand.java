package io.regmend.cli.commands;

import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.InexactException;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.ColourOption;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.terminal.Printer;
import io.regmend.limits.Budget;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code regmend compare}: whether two patterns match the same texts, and if not a shortest text that shows it. */
@Command(name = "compare")
public final class CompareCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FIRST")
    private String first = "";

    @Parameters(index = "1", paramLabel = "SECOND")
    private String second = "";

    @Mixin
    private final PatternOptions options = new PatternOptions();

    @Mixin
    private final ColourOption colour = new ColourOption();

    public CompareCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Comparison comparison = compare();
        Printer out = colour.printer(streams);
        if (comparison.equal()) {
            out.line(WORDS.sentence("compare.same"));
            return Exit.YES;
        }
        out.line(WORDS.sentence("compare.different"));
        out.line(comparison
                .onlyFirst()
                .map(text -> WORDS.sentence("compare.onlyFirst", Visible.quoted(text, Integer.MAX_VALUE)))
                .orElse(WORDS.sentence("compare.firstWithin")));
        out.line(comparison
                .onlySecond()
                .map(text -> WORDS.sentence("compare.onlySecond", Visible.quoted(text, Integer.MAX_VALUE)))
                .orElse(WORDS.sentence("compare.secondWithin")));
        return Exit.NO;
    }

    private Comparison compare() {
        check(first, "compare.inFirst");
        check(second, "compare.inSecond");
        try {
            return Comparison.of(first, second, options.dialect(), options.mode(), Budget.unlimited());
        } catch (InexactException inexact) {
            String key = inexact.pattern().equals(first) ? "compare.inFirst" : "compare.inSecond";
            throw new Refusal(WORDS.text(key, inexact.getMessage()), inexact.pattern(), inexact.span());
        }
    }

    /** A comparison does not say which of its patterns cannot be read. */
    private void check(String pattern, String key) {
        try {
            Expression.parse(pattern, options.dialect());
        } catch (PatternException bad) {
            throw new Refusal(WORDS.text(key, bad.getMessage()), pattern, bad.span());
        }
    }
}
