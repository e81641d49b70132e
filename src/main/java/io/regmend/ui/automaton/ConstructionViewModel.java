package io.regmend.ui.automaton;

import io.regmend.automata.BuildStep;
import io.regmend.automata.FragmentBuilder;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.ui.figure.Tones;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** "Build step by step": where the reader stands in the construction of the fragment NFA. */
public final class ConstructionViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Place NOWHERE = new Place(Optional.empty(), List.of(), 0);

    private final Analysis analysis;
    private final JobLane lane;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>(NOWHERE);

    private record Place(Optional<Expression> expression, List<BuildStep> steps, int index) {
        Optional<BuildStep> step() {
            return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(index));
        }

        Place at(int other) {
            return new Place(expression, steps, Math.max(0, Math.min(other, steps.size() - 1)));
        }
    }

    ConstructionViewModel(Analysis analysis, Threads threads) {
        this.analysis = analysis;
        lane = new JobLane(threads);
        analysis.reading().subscribe((before, now) -> restart());
    }

    public ObservableValue<Boolean> isOpen() {
        return open;
    }

    /** Calls back whenever the step changes, and on closing. */
    public Subscription onMove(Runnable moved) {
        return place.subscribe((before, now) -> moved.run());
    }

    public ObservableValue<Optional<BuildStep>> step() {
        return place.map(Place::step);
    }

    public ObservableValue<String> caption() {
        return place.map(now -> now.steps().isEmpty()
                ? ""
                : WORDS.text("build.at", now.index() + 1, now.steps().size()));
    }

    /** The subpattern that the step is about, if the steps are those of that reading. */
    public Optional<Span> subpatternIn(ParseResult reading) {
        return place.get()
                .expression()
                .filter(reading::gave)
                .flatMap(same -> place.get().step())
                .map(BuildStep::span);
    }

    public void first() {
        goTo(0);
    }

    public void back() {
        goTo(place.get().index() - 1);
    }

    public void forward() {
        goTo(place.get().index() + 1);
    }

    public void last() {
        goTo(Integer.MAX_VALUE);
    }

    void open() {
        open.set(true);
        restart();
    }

    void close() {
        lane.cancel();
        open.set(false);
        place.set(NOWHERE);
    }

    /** A job for a worker, since it goes through all the steps so far. */
    Function<Budget, Tones> tonesIn(Expression expression) {
        Place now = place.get();
        return budget -> now.expression().equals(Optional.of(expression))
                ? StepTones.ofConstruction(now.steps(), now.index())
                : Tones.NONE;
    }

    private void goTo(int index) {
        place.set(place.get().at(index));
    }

    private void restart() {
        lane.cancel();
        if (open.get() && analysis.reading().getValue() instanceof ParseResult.Valid valid) {
            lane.run(
                    budget -> FragmentBuilder.steps(valid.expression(), budget),
                    steps -> place.set(new Place(Optional.of(valid.expression()), steps, 0)),
                    // The automaton is refused for the same reason, and the pane says so in its place.
                    reason -> place.set(NOWHERE));
        }
    }
}
