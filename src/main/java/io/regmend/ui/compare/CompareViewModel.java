package io.regmend.ui.compare;

import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Document;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Compares the pattern with another as either is typed, while the bar is open. */
public final class CompareViewModel {
    private final Editor editor;
    private final Analysis analysis;
    private final ExamplesViewModel examples;
    private final JobLane lane;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final StringProperty other = new SimpleStringProperty("");
    private final ObjectProperty<ComparisonWords> finding = new SimpleObjectProperty<>(ComparisonWords.NONE);

    public CompareViewModel(Editor editor, Analysis analysis, ExamplesViewModel examples, Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        this.examples = examples;
        this.lane = new JobLane(threads);
        open.subscribe(this::compare);
        other.subscribe(this::compare);
        analysis.reading().subscribe((before, now) -> compare());
        editor.state().subscribe((before, now) -> {
            if (before.document().mode() != now.document().mode()
                    || analysis.expression().isEmpty()) {
                compare();
            }
        });
    }

    public BooleanProperty open() {
        return open;
    }

    /** The other pattern. It is read with the same flavor and flags. */
    public StringProperty other() {
        return other;
    }

    public ObservableValue<ComparisonWords> finding() {
        return finding;
    }

    public ObservableValue<Boolean> busy() {
        return lane.busy();
    }

    /** Makes a witness an example that the other pattern passes, so that the stepper shows where this one differs. */
    public void add(ComparisonWords.Witness witness) {
        if (!lane.busy().get()) {
            examples.include(witness.side(), witness.text());
        }
    }

    private void compare() {
        Document document = editor.document();
        String typed = other.get();
        lane.cancel();
        if (!open.get() || typed.isEmpty()) {
            finding.set(ComparisonWords.NONE);
        } else if (analysis.expression().isPresent()) {
            lane.run(
                    budget -> ComparisonWords.of(document, typed, budget),
                    finding::set,
                    reason -> finding.set(ComparisonWords.undecided(reason)));
        }
    }
}
