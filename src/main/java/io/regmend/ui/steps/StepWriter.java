package io.regmend.ui.steps;

import io.regmend.derive.Fault;
import io.regmend.term.Label;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Step;
import io.regmend.trace.ThetaWriter;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Puts the steps of a trace into rows. It computes derivatives, so it runs on a worker. */
final class StepWriter {
    private static final Messages WORDS = Messages.of("ui");

    // Every label in a row is two nodes to draw, so a row says only as much as a person would read.
    private static final int LONGEST_DERIVATIVE = 100;
    private static final int LONGEST_UNFOLDED = 300;
    private static final int MOST_UNFOLDED = 12;
    private static final int MOST_DERIVATIVES = 5;
    private static final int MOST_LABELS = 6;
    private static final int LONGEST_LABEL = 12;

    private final Trace trace;
    private final Ending ending;
    private final ThetaWriter theta;
    private final DerivativeWriter derivatives;
    private final DerivativeWriter unfolded;

    StepWriter(Trace trace, Ending ending) {
        this.ending = ending;
        theta = ThetaWriter.brief(trace);
        this.trace = trace;
        derivatives = new DerivativeWriter(trace.expression(), LONGEST_DERIVATIVE);
        unfolded = new DerivativeWriter(trace.expression(), LONGEST_UNFOLDED);
    }

    StepRow row(int index) {
        Step step = trace.step(index);
        boolean last = index == trace.lastStep();
        List<Integer> live = last && fails()
                ? List.of()
                : step.expected().stream().map(Label::number).toList();
        Sentence read = index == 0
                ? WORDS.sentence("steps.start")
                : Sentence.code(Visible.symbol(trace.symbolAt(step.read().start())));
        List<Sentence> left = left(step, derivatives, MOST_DERIVATIVES);
        List<Sentence> inFull = left(step, unfolded, MOST_UNFOLDED);
        return new StepRow(
                read,
                left,
                inFull.equals(left) ? List.of() : inFull,
                note(step, last),
                expects(step),
                live,
                TestedGuard.of(step, trace.expression()),
                StepRow.reachedBy(step),
                last && ending.isFailure(trace));
    }

    private boolean fails() {
        return trace.failure().isPresent();
    }

    private List<Sentence> left(Step step, DerivativeWriter writer, int most) {
        if (step.paths().isEmpty()) {
            return some(
                    step.faults(),
                    most,
                    fault -> writer.write(fault, trace.symbolAt(step.read().start())));
        }
        return some(step.paths(), most, path -> {
            Sentence groups = theta.write(step, path);
            return groups.runs().isEmpty()
                    ? writer.write(path)
                    : Sentence.join("    ", List.of(writer.write(path), groups));
        });
    }

    private Sentence note(Step step, boolean last) {
        if (last) {
            return ending.note(trace, step);
        }
        List<Label> ended = Fault.labels(step.faults());
        Sentence numbers = WORDS.list("steps.and", some(ended, MOST_LABELS, StepWriter::number));
        return ended.isEmpty()
                ? Sentence.EMPTY
                : WORDS.sentence(ended.size() == 1 ? "steps.pathEnded" : "steps.pathsEnded", numbers);
    }

    private Sentence expects(Step step) {
        Map<String, Label> bySpelling = new LinkedHashMap<>();
        step.expected()
                .forEach(label -> bySpelling.putIfAbsent(trace.expression().spelling(label), label));
        List<Sentence> options = new ArrayList<>(some(List.copyOf(bySpelling.values()), MOST_LABELS, this::spelling));
        if (step.nullable()) {
            options.add(WORDS.sentence("steps.theEnd"));
        }
        return WORDS.list("steps.or", options);
    }

    private Sentence spelling(Label label) {
        String typed = trace.expression().spelling(label);
        return Sentence.of(Visible.head(typed, 0, typed.length(), LONGEST_LABEL), Sentence.Style.CODE, label.number());
    }

    private static Sentence number(Label label) {
        return Sentence.of(Integer.toString(label.number()), Sentence.Style.PLAIN, label.number());
    }

    /** Writes the first {@code most} items, and then a count of the rest. */
    private static <T> List<Sentence> some(List<T> all, int most, Function<T, Sentence> write) {
        List<Sentence> written =
                new ArrayList<>(all.stream().limit(most).map(write).toList());
        if (all.size() > most) {
            written.add(WORDS.sentence("steps.more", all.size() - most));
        }
        return written;
    }
}
