package io.regmend.cli;

import io.regmend.cli.terminal.Printer;
import io.regmend.derive.DerivativeWriter;
import io.regmend.derive.Fault;
import io.regmend.derive.Step;
import io.regmend.derive.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Prints the steps of a trace: the symbol that each reads, and the derivatives that it leaves. */
final class StepTable {
    private static final Messages WORDS = Messages.of("cli");

    // What is shown unless everything is asked for. The last steps matter most, since a failure is there.
    private static final int FIRST_STEPS = 4;
    private static final int LAST_STEPS = 12;
    private static final int MOST_DERIVATIVES = 6;
    private static final int LONGEST_DERIVATIVE = 50;

    /** The symbol's column has room for a code such as ‹200B›. */
    private static final int SYMBOL_WIDTH = 9;

    private final Trace trace;
    private final boolean whole;
    private final DerivativeWriter writer;
    private final int numberWidth;

    StepTable(Trace trace, boolean whole) {
        this.trace = trace;
        this.whole = whole;
        this.writer = new DerivativeWriter(trace.expression(), whole ? Integer.MAX_VALUE : LONGEST_DERIVATIVE);
        this.numberWidth = Math.max(
                WORDS.text("steps.step").length(),
                String.valueOf(trace.lastStep()).length());
    }

    void print(Printer out) {
        row(out, WORDS.text("steps.step"), WORDS.text("steps.reads"), List.of(WORDS.sentence("steps.derivatives")));
        int leftOut = trace.lastStep() + 1 - FIRST_STEPS - LAST_STEPS;
        if (whole || leftOut < 2) {
            printSteps(out, 0, trace.lastStep());
        } else {
            printSteps(out, 0, FIRST_STEPS - 1);
            row(out, "", "", List.of(WORDS.sentence("steps.gap", leftOut)));
            printSteps(out, FIRST_STEPS + leftOut, trace.lastStep());
        }
    }

    private void printSteps(Printer out, int first, int last) {
        for (int index = first; index <= last; index++) {
            print(out, trace.step(index));
        }
    }

    private void print(Printer out, Step step) {
        List<Sentence> lines = some(step.paths(), path -> subscripted(writer.write(path)), "steps.moreSound");
        String read = "";
        if (!step.read().isEmpty()) {
            int symbol = trace.text().codePointAt(step.read().start());
            read = Visible.symbol(symbol);
            lines.addAll(some(step.faults(), fault -> faulty(fault, symbol), "steps.moreFaulty"));
        }
        row(out, String.valueOf(step.index()), read, lines.isEmpty() ? List.of(Sentence.code("∅")) : lines);
    }

    private Sentence faulty(Fault fault, int symbol) {
        return Sentence.fault("✗ ").then(subscripted(writer.write(fault, symbol)));
    }

    private <T> List<Sentence> some(List<T> derivatives, Function<T, Sentence> writing, String moreKey) {
        int shown = whole ? derivatives.size() : Math.min(derivatives.size(), MOST_DERIVATIVES);
        List<Sentence> lines = new ArrayList<>(
                derivatives.subList(0, shown).stream().map(writing).toList());
        if (shown < derivatives.size()) {
            lines.add(WORDS.sentence(moreKey, derivatives.size() - shown));
        }
        return lines;
    }

    private void row(Printer out, String number, String symbol, List<Sentence> lines) {
        String heading = " ".repeat(numberWidth - number.length()) + number + "  " + symbol;
        out.block(heading, numberWidth + SYMBOL_WIDTH, lines);
    }

    private static Sentence subscripted(Sentence derivative) {
        List<Sentence.Run> runs = new ArrayList<>();
        for (Sentence.Run run : derivative.runs()) {
            String text = run.label() == 0 ? run.text() : Visible.text(run.text()) + subscript(run.label());
            runs.add(new Sentence.Run(
                    text, run.style() == Sentence.Style.CODE ? Sentence.Style.PLAIN : run.style(), run.label()));
        }
        return new Sentence(runs);
    }

    private static String subscript(int number) {
        StringBuilder digits = new StringBuilder();
        String.valueOf(number).chars().forEach(digit -> digits.appendCodePoint('₀' + digit - '0'));
        return digits.toString();
    }
}
