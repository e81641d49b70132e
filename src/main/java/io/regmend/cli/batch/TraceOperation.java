package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.derive.Fault;
import io.regmend.derive.Path;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Step;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;

/** Every step on one text, with its sound derivatives and the labels of its faulty ones. */
final class TraceOperation implements Operation {
    /** In characters of JSON. The other limits are not enough, since an answer grows with text × paths × pattern. */
    private static final int LONGEST_ANSWER = 2_000_000;

    private static final int STEP_SIZE = "{'symbol':'x','terms':[],'faults':[]},".length();
    private static final int ITEM_SIZE = "'',".length();

    @Override
    public String name() {
        return "trace";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        String text = request.text("input");
        Matcher matcher = request.matcher();
        Expression expression = matcher.expression();
        Trace trace = Trace.of(matcher, text);

        answer.put("verdict", trace.verdict().id());
        if (matcher.mode() == Mode.SEARCH) {
            answer.put("start", new Offsets(text).of(trace.start()));
        }
        answer.set("labels", new Offsets(expression.source()).of(expression.labels()));
        new StepWriter(trace).addAll(answer.putArray("steps"));
    }

    /** Writes the steps of one trace, and gives up as soon as they are too long. */
    private static final class StepWriter {
        private final Trace trace;
        private final DerivativeWriter writer;
        private long size;

        StepWriter(Trace trace) {
            this.trace = trace;
            this.writer = new DerivativeWriter(trace.expression(), LONGEST_ANSWER);
        }

        void addAll(ArrayNode steps) {
            grow((trace.lastStep() + 1L) * STEP_SIZE);
            for (int index = 0; index <= trace.lastStep(); index++) {
                Step step = trace.step(index);
                ObjectNode fields = steps.addObject();
                if (!step.read().isEmpty()) {
                    fields.put("symbol", step.read().of(trace.text()));
                }
                addTerms(step, fields.putArray("terms"));
                grow((long) step.faults().size() * ITEM_SIZE);
                ArrayNode faults = fields.putArray("faults");
                Fault.labels(step.faults()).stream().map(Label::number).forEach(faults::add);
            }
        }

        /**
         * Writes ε only once. The matcher keeps one ε for each label that led to it, but they all look the same here.
         */
        private void addTerms(Step step, ArrayNode terms) {
            String empty = trace.expression().syntax().notation().empty();
            boolean hasEmpty = false;
            for (Path path : step.paths()) {
                String term = writer.source(path);
                grow((long) term.length() + ITEM_SIZE);
                if (!(hasEmpty && term.equals(empty))) {
                    terms.add(term);
                }
                hasEmpty |= term.equals(empty);
            }
        }

        private void grow(long characters) {
            size += characters;
            if (size > LONGEST_ANSWER) {
                throw new LimitException(Messages.of("cli").text("limit.trace", LONGEST_ANSWER));
            }
        }
    }
}
