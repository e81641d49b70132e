package io.regmend.ui.groups;

import io.regmend.term.Label;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import io.regmend.ui.steps.StepsViewModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The capturing groups, following the stepper. It works only while its panel can be seen. */
public final class GroupsViewModel {
    private final Analysis analysis;
    private final StepsViewModel steps;
    private final Pointer pointer;
    private final JobLane lane;
    private final ObjectProperty<List<GroupRow>> rows = new SimpleObjectProperty<>(List.of());
    private boolean visible;

    public GroupsViewModel(Analysis analysis, StepsViewModel steps, Pointer pointer, Threads threads) {
        this.analysis = analysis;
        this.steps = steps;
        this.pointer = pointer;
        lane = new JobLane(threads);
        steps.onMove(this::update);
        analysis.reading().subscribe((before, now) -> update());
    }

    public ObservableValue<List<GroupRow>> rows() {
        return rows;
    }

    public void setVisible(boolean now) {
        visible = now;
        update();
    }

    /** Lights the group's labels in the pattern, and what it holds on the tape. */
    public void pointAt(GroupRow row) {
        List<Integer> labels = analysis.expression().stream()
                .flatMap(expression -> expression.labels().stream())
                .filter(label -> row.place().contains(label.span()))
                .map(Label::number)
                .toList();
        pointer.pointAt(labels, Optional.of(row.held()));
    }

    private void update() {
        lane.cancel();
        if (!visible) {
            return;
        }
        int step = steps.step();
        steps.trace()
                .ifPresentOrElse(
                        trace ->
                                list(() -> GroupRow.all(trace.expression().syntax(), trace.text(), trace.groups(step))),
                        () -> analysis.expression()
                                .ifPresent(read -> list(() -> GroupRow.all(read.syntax(), "", List.of()))));
    }

    private void list(Supplier<List<GroupRow>> job) {
        lane.run(budget -> job.get(), rows::set, reason -> rows.set(List.of()));
    }
}
