package io.regmend.cli.lines;

import io.regmend.cli.terminal.Printer;

/** One number: the lines that match, or those that fail. */
public record LineCount(Printer out, boolean ofFailures) implements LineReport {
    @Override
    public void finish(Tally tally) {
        out.verbatim(String.valueOf(ofFailures ? tally.failed() : tally.matched()));
    }
}
