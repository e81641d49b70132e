package io.regmend.ui.construction;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.language.InexactException;
import io.regmend.construction.Construction;
import io.regmend.construction.Method;
import io.regmend.construction.Plan;
import io.regmend.construction.StateRemoval;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Which construction is shown, and at which step. Stepping past either end leads to the previous or next one. */
public final class ConstructionViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LAST = Integer.MAX_VALUE;

    private final Editor editor;
    private final Analysis analysis;
    private final BooleanProperty open;
    private final ObservableValue<Boolean> predicting;
    private final JobLane builder;
    private final JobLane drawer;
    private final ObjectProperty<Plan> plan = new SimpleObjectProperty<>(Plan.of(Method.NFA, AutomatonKind.THOMPSON));
    private final ObjectProperty<Optional<DrawnSlide>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Sentence> refusal = new SimpleObjectProperty<>(Sentence.EMPTY);
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());

    /** A step of a construction. While {@code asking}, the reader is asked to predict the step after {@code index}. */
    private record Place(Expression expression, Construction construction, int index, boolean asking) {}

    /** A state that can be eliminated next. */
    public record Candidate(int state, String name) {}

    public ConstructionViewModel(
            Editor editor,
            Analysis analysis,
            BooleanProperty open,
            ObservableValue<Boolean> predicting,
            Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        this.open = open;
        this.predicting = predicting;
        builder = new JobLane(threads);
        drawer = new JobLane(threads);
        analysis.reading().subscribe((before, now) -> follow(plan.get().inOrder(List.of()), 0));
        open.subscribe((before, now) -> follow(plan.get(), 0));
        predicting.subscribe((before, now) -> place.get().ifPresent(at -> goTo(at.index)));
        editor.onOpen(document -> close());
    }

    public ObservableValue<Boolean> isOpen() {
        return open;
    }

    public ObservableValue<Boolean> busy() {
        return builder.busy();
    }

    public ObservableValue<Plan> plan() {
        return plan;
    }

    public ObservableValue<Optional<DrawnSlide>> shown() {
        return shown;
    }

    /** Why nothing is shown. Empty if something is. */
    public ObservableValue<Sentence> refusal() {
        return refusal;
    }

    /** Whether Predict is on, so that later steps have to be hidden. */
    public ObservableValue<Boolean> predicting() {
        return predicting;
    }

    public ObservableValue<Boolean> isAsking() {
        return place.map(now -> now.filter(Place::asking).isPresent());
    }

    public ObservableValue<String> caption() {
        return place.map(now -> now.map(at -> WORDS.text(
                        at.asking ? "build.asking" : "build.at",
                        at.index + (at.asking ? 2 : 1),
                        at.construction.size()))
                .orElse(""));
    }

    public Optional<Construction> construction() {
        return place.get().map(Place::construction);
    }

    /** Calls back whenever the step changes, and on closing. */
    public Subscription onMove(Runnable moved) {
        return shown.subscribe((before, now) -> moved.run());
    }

    /** The subpattern that the step is about. Empty if the construction was made from another parse result. */
    public Optional<Span> subpatternIn(ParseResult reading) {
        return place.get()
                .filter(at -> reading.gave(at.expression))
                .flatMap(any -> shown.get())
                .flatMap(drawn -> drawn.slide().part())
                .filter(span -> span.end() <= reading.pattern().length());
    }

    /** The NFAs that the chain of constructions can start from. */
    public List<AutomatonKind> origins() {
        return Stream.concat(
                        editor.document().automaton().map(any -> AutomatonKind.DRAWN).stream(),
                        Stream.of(AutomatonKind.THOMPSON, AutomatonKind.FRAGMENTS, AutomatonKind.DERIVATIVES))
                .toList();
    }

    public void open(Plan chosen) {
        plan.set(chosen);
        if (open.get()) {
            follow(chosen, 0);
        }
        open.set(true);
    }

    /** Goes to a step, counted from 0, even while the construction is still being carried out. */
    public void show(int index) {
        if (builder.busy().get()) {
            follow(plan.get(), index);
        } else {
            goTo(index);
        }
    }

    public void close() {
        open.set(false);
    }

    public void first() {
        goTo(0);
    }

    public void last() {
        show(LAST);
    }

    /** Goes one step on. With Predict, the first call asks about the step, and the second shows it. */
    public void forward() {
        Optional<Place> at = place.get().filter(now -> now.index + 1 < now.construction.size());
        if (at.isPresent()) {
            boolean ask = predicting.getValue() && !at.get().asking;
            move(new Place(at.get().expression, at.get().construction, at.get().index + (ask ? 0 : 1), ask));
        } else if (!builder.busy().get()) {
            neighbour(1).ifPresent(next -> follow(plan.get().with(next), 0));
        }
    }

    public void back() {
        Optional<Place> at = place.get().filter(now -> now.index > (now.asking ? -1 : 0));
        if (at.isPresent()) {
            goTo(at.get().index - (at.get().asking ? 0 : 1));
        } else if (!builder.busy().get()) {
            neighbour(-1).ifPresent(earlier -> follow(plan.get().with(earlier), LAST));
        }
    }

    public boolean isAtTheVeryStart() {
        return plan.get().method() == Method.NFA
                && place.get().filter(at -> at.index > (at.asking ? -1 : 0)).isEmpty();
    }

    /** The states that can be eliminated next. Empty unless states are being eliminated. */
    public ObservableValue<List<Candidate>> candidates() {
        return place.map(now -> now.stream()
                .flatMap(at -> at.construction instanceof StateRemoval removal
                        ? IntStream.range(0, removal.result().states().size())
                                .filter(state ->
                                        !removal.goneAt(Math.max(0, at.index)).contains(state))
                                .mapToObj(state ->
                                        new Candidate(state, removal.result().shortName(state)))
                        : Stream.empty())
                .toList());
    }

    /** Eliminates this state next. The states that are already gone stay gone. */
    public void eliminate(int state) {
        place.get().ifPresent(at -> {
            if (at.construction instanceof StateRemoval removal) {
                List<Integer> gone = removal.goneAt(Math.max(0, at.index));
                follow(
                        plan.get()
                                .inOrder(Stream.concat(gone.stream(), Stream.of(state))
                                        .toList()),
                        2 * gone.size() + 1);
            }
        });
    }

    /** The pattern that an elimination has found. Empty before its last step. */
    public ObservableValue<Optional<String>> found() {
        return place.map(now ->
                now.flatMap(at -> at.construction instanceof StateRemoval removal && at.index == removal.size() - 1
                        ? Optional.of(removal.shortest())
                        : Optional.empty()));
    }

    /** The construction before (-1) or after (1) this one. A drawn DFA skips the subset construction. */
    private Optional<Method> neighbour(int direction) {
        Method now = plan.get().method();
        boolean deterministic = plan.get().origin() == AutomatonKind.DRAWN
                && drawn().filter(Automaton::isDeterministic).isPresent();
        List<Method> lecture = Stream.of(Method.values())
                .filter(method -> method == now || method != Method.SUBSETS || !deterministic)
                .toList();
        return Optional.of(lecture.indexOf(now) + direction)
                .filter(next -> next >= 0 && next < lecture.size())
                .map(lecture::get);
    }

    private Optional<Automaton> drawn() {
        return editor.document().automaton().map(opened -> opened.drawn().automaton());
    }

    /** Carries out a plan on a worker, and goes to a step. The last slide stays up while the pattern has an error. */
    private void follow(Plan next, int index) {
        builder.cancel();
        drawer.cancel();
        plan.set(next);
        place.set(Optional.empty());
        if (!open.get()) {
            refuse(Sentence.EMPTY);
        } else if (analysis.reading().getValue() instanceof ParseResult.Valid valid) {
            Optional<Automaton> drawn = drawn();
            boolean asksFirst = index == 0 && predicting.getValue();
            builder.<Runnable>run(
                    budget -> {
                        try {
                            Construction built = next.carryOut(valid.expression(), drawn, budget);
                            boolean ask = asksFirst && built.size() > 1;
                            return () -> move(new Place(
                                    valid.expression(), built, ask ? -1 : Math.min(index, built.size() - 1), ask));
                        } catch (InexactException inexact) {
                            return () -> refuse(inexact.sentence());
                        }
                    },
                    Runnable::run,
                    this::refuse);
        }
    }

    private void goTo(int index) {
        place.get()
                .ifPresent(at -> move(new Place(
                        at.expression,
                        at.construction,
                        Math.max(0, Math.min(index, at.construction.size() - 1)),
                        false)));
    }

    private void move(Place next) {
        place.set(Optional.of(next));
        Optional<DrawnSlide> before = shown.get();
        drawer.run(
                budget -> DrawnSlide.of(next.construction, next.index, next.asking, before, budget),
                drawn -> {
                    refusal.set(Sentence.EMPTY);
                    shown.set(Optional.of(drawn));
                },
                this::refuse);
    }

    private void refuse(Sentence reason) {
        shown.set(Optional.empty());
        refusal.set(reason);
    }
}
