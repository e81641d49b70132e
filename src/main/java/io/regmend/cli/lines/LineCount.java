package io.regmend.cli.lines;

import io.regmend.cli.terminal.Printer;

/** Prints just one number: how many lines match, or how many fail. */
public record LineCount(Printer out, boolean ofFailures) implements LineReport {
    @Override
    public void finish(Tally tally) {
        out.verbatim(String.valueOf(ofFailures ? tally.failed() : tally.matched()));
    }
}
