package io.regmend.cli.commands;

import io.regmend.automata.language.CaptureChange;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Excerpt;
import io.regmend.cli.terminal.Printer;
import io.regmend.explain.pitfall.Finding;
import io.regmend.explain.risk.Risk;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code regmend lint}: the pitfalls of a pattern, and its backtracking risk. */
@Command(name = "lint")
public final class LintCommand extends PatternCommand {
    private static final Messages WORDS = Messages.of("cli");
    private static final int INDENT = 2;

    public LintCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() {
        Expression expression = options.parse(pattern);
        Printer out = printer();
        List<Finding> findings = Finding.in(expression, options.mode(), Budget.unlimited());
        findings.forEach(finding -> print(finding, expression, out));
        Risk risk = Risk.of(expression, options.mode(), Budget.unlimited());
        if (risk instanceof Risk.Slow slow) {
            print(slow.finding(), expression, out);
            out.block(
                    "",
                    INDENT,
                    List.of(WORDS.sentence("lint.witness", slow.witness().sentence())));
            return Exit.NO;
        }
        out.line(Sentence.join(
                " ", List.of(findings.isEmpty() ? WORDS.sentence("lint.none") : Sentence.EMPTY, risk.sentence())));
        return findings.isEmpty() ? Exit.YES : Exit.NO;
    }

    private void print(Finding finding, Expression expression, Printer out) {
        out.line(WORDS.sentence("lint.finding", finding.message(), finding.rule()));
        out.block("", INDENT, new Excerpt(pattern).marked(List.of(finding.span()), Sentence.Style.FAULT));
        out.block(
                "",
                INDENT,
                finding.fix().map(fix -> WORDS.sentence("lint.fix", fix)).stream()
                        .toList());
        out.block(
                "",
                INDENT,
                finding
                        .captureChange(expression, options.mode(), List.of(), Budget.unlimited())
                        .map(CaptureChange::caution)
                        .stream()
                        .toList());
    }
}
