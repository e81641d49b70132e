package io.regmend.ui.explain;

import io.regmend.explain.Explanation;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.PanelResult;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Collection;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The pattern, or its selection, in words. It marks the line that the stepper is at, and those that are pointed at. */
public final class ExplainViewModel {
    /** The most lines that are shown. More would take long to draw, and nobody would read them. */
    private static final int MOST_LINES = 150;

    private final Analysis analysis;
    private final StepsViewModel steps;
    private final Pointer pointer;
    private final PanelResult<List<Explanation.Line>> lines;

    public ExplainViewModel(Analysis analysis, StepsViewModel steps, Pointer pointer, Threads threads) {
        this.analysis = analysis;
        this.steps = steps;
        this.pointer = pointer;
        lines = new PanelResult<>(
                analysis, pointer, threads, () -> (focus, budget) -> Explanation.lines(Explanation.of(focus)));
    }

    public void setVisible(boolean visible) {
        lines.setVisible(visible);
    }

    public ObservableValue<List<Explanation.Line>> lines() {
        return lines.result()
                .map(now -> now.orElse(List.of()).stream().limit(MOST_LINES).toList());
    }

    /** Says how many lines are left out; empty if none is. */
    public ObservableValue<Sentence> more() {
        return lines.result()
                .map(now -> now.filter(all -> all.size() > MOST_LINES)
                        .map(all -> Messages.of("ui").sentence("explain.more", all.size() - MOST_LINES))
                        .orElse(Sentence.EMPTY));
    }

    /** Calls back whenever {@link #isCurrent} or {@link #isPointedAt} may have changed. */
    public void onMarks(Runnable changed) {
        steps.onMove(changed);
        pointer.labels().subscribe((before, now) -> changed.run());
    }

    /** Whether a part holds the label that took, or refused, the last symbol. */
    public boolean isCurrent(Explanation part) {
        return steps.place() >= 0
                && steps.expression().equals(analysis.expression())
                && holds(part, steps.labelsAt(steps.place()));
    }

    public boolean isPointedAt(Explanation part) {
        return holds(part, pointer.labels().get());
    }

    /** Whether a part holds one of these labels. A label counts only for the innermost part round it. */
    private boolean holds(Explanation part, Collection<Integer> numbers) {
        List<Label> labels = analysis.expression().map(Expression::labels).orElse(List.of());
        return numbers.stream()
                .filter(number -> number >= 1 && number <= labels.size())
                .map(number -> labels.get(number - 1).span())
                .anyMatch(span -> part.span().contains(span)
                        && part.parts().stream().noneMatch(inner -> inner.span().contains(span)));
    }
}
