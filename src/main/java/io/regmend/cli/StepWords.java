package io.regmend.cli;

import io.regmend.derive.DerivativeWriter;
import io.regmend.derive.Fault;
import io.regmend.derive.GroupValue;
import io.regmend.derive.GuardTest;
import io.regmend.derive.Path;
import io.regmend.derive.Step;
import io.regmend.derive.Trace;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;

/** Writes the entries of a step, one line each, with labels as subscripts. */
final class StepWords {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_DERIVATIVE = 50;
    private static final int LONGEST_VALUE = 20;

    private final Trace trace;
    private final boolean whole;
    private final DerivativeWriter writer;

    StepWords(Trace trace, boolean whole) {
        this.trace = trace;
        this.whole = whole;
        this.writer = new DerivativeWriter(trace.expression(), whole ? Integer.MAX_VALUE : LONGEST_DERIVATIVE);
    }

    /** With the part of θ that still matters: the groups that are open, and those that a backreference reads. */
    Sentence sound(Step step, Path path) {
        Sentence derivative = subscripted(writer.write(path));
        List<Sentence> theta = trace.groups(step, path).stream()
                .filter(group ->
                        group.open() || trace.expression().referencedGroups().contains(group.number()))
                .map(this::entry)
                .toList();
        return theta.isEmpty() ? derivative : WORDS.sentence("steps.theta", derivative, Sentence.join(", ", theta));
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

    private Sentence entry(GroupValue group) {
        Span span = group.span();
        String value = span.isEmpty()
                ? "ε"
                : Visible.tail(trace.text(), span.start(), span.end(), whole ? span.length() : LONGEST_VALUE);
        String name = group.name().isEmpty() ? String.valueOf(group.number()) : group.name();
        return WORDS.sentence(group.open() ? "steps.open" : "steps.closed", name, value);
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
