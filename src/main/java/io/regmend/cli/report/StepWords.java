package io.regmend.cli.report;

import io.regmend.derive.Fault;
import io.regmend.derive.GuardTest;
import io.regmend.derive.Path;
import io.regmend.term.Label;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Step;
import io.regmend.trace.ThetaWriter;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;

/** Writes the entries of a step, one line each, with labels as subscripts. */
final class StepWords {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_DERIVATIVE = 50;

    private final Trace trace;
    private final boolean whole;
    private final DerivativeWriter writer;
    private final ThetaWriter theta;

    StepWords(Trace trace, boolean whole) {
        this.trace = trace;
        this.whole = whole;
        this.theta = whole ? ThetaWriter.whole(trace) : ThetaWriter.brief(trace);
        this.writer = new DerivativeWriter(trace.expression(), whole ? Integer.MAX_VALUE : LONGEST_DERIVATIVE);
    }

    /** A sound derivative, with θ beside it. No-break spaces become plain ones, as these lines are never wrapped. */
    Sentence sound(Step step, Path path) {
        Sentence derivative = subscripted(writer.write(path));
        String groups = theta.write(step, path).text().replace('\u00A0', ' ');
        return groups.isEmpty() ? derivative : derivative.then(Sentence.plain("   " + groups));
    }

    Sentence faulty(Fault fault, int symbol) {
        return Sentence.fault("✗ ").then(subscripted(writer.write(fault, symbol)));
    }

    Sentence tested(GuardTest test) {
        Label label = test.guard().label();
        String spelling = trace.expression().spelling(label);
        String guard = Visible.head(spelling, 0, spelling.length(), whole ? spelling.length() : LONGEST_DERIVATIVE)
                + subscript(label.number());
        return test.held()
                ? WORDS.sentence("steps.held", guard)
                : WORDS.sentence("steps.failed", Sentence.fault(guard));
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
