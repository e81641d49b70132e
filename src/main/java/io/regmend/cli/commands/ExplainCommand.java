package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.explain.Explanation;
import io.regmend.rewrite.Focus;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code regmend explain}: the pattern as a tree in plain words. */
@Command(name = "explain")
public final class ExplainCommand extends PatternCommand {
    private static final int DEEPEST_INDENT = 12;

    public ExplainCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() {
        List<Explanation.Line> lines = Explanation.lines(Explanation.of(Focus.whole(options.parse(pattern))));
        int column = 2
                + lines.stream().mapToInt(line -> heading(line).length()).max().orElse(0);
        Printer out = printer();
        lines.forEach(
                line -> out.block(heading(line), column, List.of(line.part().words())));
        return Exit.YES;
    }

    private static String heading(Explanation.Line line) {
        return "  ".repeat(Math.min(line.depth(), DEEPEST_INDENT)) + line.part().code();
    }
}
