package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.prefix.Prefixes;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code regmend partial}: the prefix rewrite P. The result is the last line. */
@Command(name = "partial")
public final class PartialCommand extends PatternCommand {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_PIECE = 100;
    private static final int DEEPEST_INDENT = 20;

    @Option(names = "--compact")
    private boolean compact;

    @Option(names = "--steps")
    private boolean showsSteps;

    public PartialCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() {
        Prefixes prefixes = Prefixes.of(Focus.whole(options.parse(pattern)), compact, Budget.unlimited());
        Printer out = printer();
        prefixes.derivation()
                .filter(root -> showsSteps)
                .ifPresent(root -> root.walk((step, depth) -> {
                    Sentence line = WORDS.sentence(
                            "partial.step", step.rule().title(), step.before(LONGEST_PIECE), step.after(LONGEST_PIECE));
                    out.block("", 2 * Math.min(depth, DEEPEST_INDENT), List.of(line));
                    return true;
                }));
        out.result(prefixes.pattern());
        return Exit.YES;
    }
}
