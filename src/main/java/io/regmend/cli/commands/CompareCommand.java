package io.regmend.cli.commands;

import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.InexactException;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.ColourOption;
import io.regmend.cli.options.JflapFile;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.terminal.Printer;
import io.regmend.limits.Budget;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code regmend compare}: whether two patterns match the same texts, and if not a shortest text that shows it. */
@Command(name = "compare")
public final class CompareCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");

    private final Streams streams;

    @Parameters(index = "0", arity = "0..1", paramLabel = "FIRST")
    private @Nullable String firstTyped;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SECOND")
    private @Nullable String secondTyped;

    @Option(names = "--automaton", paramLabel = "FILE")
    private List<String> automata = new ArrayList<>();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private final PatternOptions options = new PatternOptions();

    @Mixin
    private final ColourOption colour = new ColourOption();

    public CompareCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        List<String> typed =
                Stream.of(firstTyped, secondTyped).filter(Objects::nonNull).toList();
        if (typed.size() + automata.size() < 2) {
            throw new MissingParameterException(
                    spec.commandLine(),
                    spec.positionalParameters().subList(typed.size() + automata.size(), 2).stream()
                            .<ArgSpec>map(one -> one)
                            .toList(),
                    WORDS.text("compare.two"));
        } else if (typed.size() + automata.size() > 2) {
            throw new Refusal(WORDS.text("compare.two"));
        }
        if (!automata.isEmpty()) {
            options.besideAutomata();
        }
        List<String> both = Stream.concat(
                        automata.stream()
                                .map(name -> JflapFile.read(name, streams).pattern(options.dialect())),
                        typed.stream())
                .toList();
        Comparison comparison = compare(both.get(0), both.get(1));
        Printer out = colour.printer(streams);
        String named = automata.isEmpty() ? "" : ".named";
        List<String> names = Stream.concat(automata.stream(), Stream.generate(() -> WORDS.text("compare.typed")))
                .limit(2)
                .toList();
        if (comparison.equal()) {
            out.line(WORDS.sentence("compare.same" + named));
            return Exit.YES;
        }
        out.line(WORDS.sentence("compare.different" + named));
        out.line(comparison
                .onlyFirst()
                .map(text -> WORDS.sentence(
                        "compare.onlyFirst" + named, Visible.quoted(text, Integer.MAX_VALUE), names.get(0)))
                .orElse(WORDS.sentence("compare.firstWithin" + named, names.get(0))));
        out.line(comparison
                .onlySecond()
                .map(text -> WORDS.sentence(
                        "compare.onlySecond" + named, Visible.quoted(text, Integer.MAX_VALUE), names.get(1)))
                .orElse(WORDS.sentence("compare.secondWithin" + named, names.get(1))));
        return Exit.NO;
    }

    private Comparison compare(String first, String second) {
        check(first, "compare.inFirst");
        check(second, "compare.inSecond");
        try {
            return Comparison.of(first, second, options.dialect(), options.mode(), Budget.unlimited());
        } catch (InexactException inexact) {
            String key = inexact.pattern().equals(first) ? "compare.inFirst" : "compare.inSecond";
            throw new Refusal(WORDS.text(key, inexact.getMessage()), inexact.pattern(), inexact.span());
        }
    }

    /** Parses one pattern on its own, because an error from the comparison would not say which pattern is wrong. */
    private void check(String pattern, String key) {
        try {
            Expression.parse(pattern, options.dialect());
        } catch (PatternException bad) {
            throw new Refusal(WORDS.text(key, bad.getMessage()), pattern, bad.span());
        }
    }
}
