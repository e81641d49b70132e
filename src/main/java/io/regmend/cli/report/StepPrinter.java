package io.regmend.cli.report;

import io.regmend.cli.terminal.Printer;
import io.regmend.derive.GuardTest;
import io.regmend.limits.Budget;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.trace.Step;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Prints the steps of a trace. Each shows the symbol that is read, the derivatives that are left, and the guards that
 * they meet next. A lookaround that fails gets a table of its own.
 */
public final class StepPrinter {
    private static final Messages WORDS = Messages.of("cli");

    // These limits apply without --all. The last steps matter most, since the failure is there.
    private static final int FIRST_STEPS = 4;
    private static final int LAST_STEPS = 12;
    private static final int MOST_DERIVATIVES = 6;

    /** The symbol's column has room for a code such as ‹200B›. */
    private static final int SYMBOL_WIDTH = 9;

    private final Trace trace;
    private final boolean whole;
    private final String indent;
    private final StepWords words;
    private final int numberWidth;

    public StepPrinter(Trace trace, boolean whole) {
        this(trace, whole, "");
    }

    private StepPrinter(Trace trace, boolean whole, String indent) {
        this.trace = trace;
        this.whole = whole;
        this.indent = indent;
        this.words = new StepWords(trace, whole);
        this.numberWidth = Math.max(
                WORDS.text("steps.step").length(),
                String.valueOf(trace.lastStep()).length());
    }

    public void print(Printer out) {
        row(out, WORDS.text("steps.step"), WORDS.text("steps.reads"), List.of(WORDS.sentence("steps.derivatives")));
        int surplus = trace.lastStep() + 1 - FIRST_STEPS - LAST_STEPS;
        int leftOut = whole || surplus < 2 ? 0 : surplus;
        int[] shown = IntStream.rangeClosed(0, trace.lastStep())
                .filter(index -> index < FIRST_STEPS || index >= FIRST_STEPS + leftOut)
                .toArray();
        Map<Label, Integer> lastFailures = whole ? Map.of() : lastFailures(shown);
        for (int index : shown) {
            if (leftOut > 0 && index == FIRST_STEPS + leftOut) {
                row(out, "", "", List.of(WORDS.sentence("steps.gap", leftOut)));
            }
            Step step = trace.step(index);
            printDerivatives(out, step);
            printTests(out, step, lastFailures);
        }
    }

    /** The last step in which each guard fails. A lookaround's table is printed only there, or nested ones multiply. */
    private Map<Label, Integer> lastFailures(int[] steps) {
        Map<Label, Integer> last = new HashMap<>();
        for (int index : steps) {
            trace.step(index).tests().stream()
                    .filter(test -> !test.held())
                    .forEach(test -> last.put(test.guard().label(), index));
        }
        return last;
    }

    private void printDerivatives(Printer out, Step step) {
        List<Sentence> lines = some(step.paths(), path -> words.sound(step, path), "steps.moreSound");
        String read = "";
        if (!step.read().isEmpty()) {
            int symbol = trace.symbolAt(step.read().start());
            read = Visible.symbol(symbol);
            lines.addAll(some(step.faults(), fault -> words.faulty(fault, symbol), "steps.moreFaulty"));
        }
        row(out, String.valueOf(step.index()), read, lines.isEmpty() ? List.of(Sentence.code("∅")) : lines);
    }

    private void printTests(Printer out, Step step, Map<Label, Integer> lastFailures) {
        // Several paths may meet one guard. It can hold for some and fail for others, if it reads θ.
        Map<Sentence, GuardTest> tests = new LinkedHashMap<>();
        step.tests().forEach(test -> tests.putIfAbsent(words.tested(test), test));
        tests.forEach((line, test) -> {
            row(out, "", "", List.of(line));
            boolean opens = whole || lastFailures.getOrDefault(test.guard().label(), -1) == step.index();
            if (opens && !test.held() && test.guard() instanceof Term.Look) {
                printInside(out, trace.inside(test, Budget.unlimited()));
            }
        });
    }

    private void printInside(Printer out, Trace inside) {
        String deeper = indent + " ".repeat(numberWidth + SYMBOL_WIDTH) + "│ ";
        int column = inside.text().codePointCount(0, inside.start()) + 1;
        String key = inside.failure().isEmpty() ? "steps.insideMatches" : "steps.insideFails";
        out.line(Sentence.plain(deeper).then(WORDS.sentence(key, column)));
        new StepPrinter(inside, whole, deeper).print(out);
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
        int column = indent.length() + numberWidth + SYMBOL_WIDTH;
        for (int line = 0; line < lines.size(); line++) {
            out.block(line == 0 ? indent + heading : indent, column, List.of(lines.get(line)));
        }
    }
}
