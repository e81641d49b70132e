package io.regmend.ui.present;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonRun;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.trace.Step;
import io.regmend.trace.Trace;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Hides what comes after the current step, while the class picks the labels that will take the next symbol. */
public final class PredictViewModel {
    private static final Messages WORDS = Messages.of("ui");

    /** The most buttons shown, as more could not be read from the back row. A click in the pattern picks any label. */
    private static final int MOST_CHOICES = 24;

    private final Editor editor;
    private final StepsViewModel steps;
    private final JobLane lane;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final BooleanProperty asking = new SimpleBooleanProperty();
    private final ObjectProperty<Set<Integer>> picked = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Sentence> question = new SimpleObjectProperty<>(Sentence.EMPTY);
    private final ObjectProperty<Sentence> outcome = new SimpleObjectProperty<>(Sentence.EMPTY);
    private final ObjectProperty<List<Sentence>> choices = new SimpleObjectProperty<>(List.of());
    private Optional<Trace> trace = Optional.empty();
    private Optional<Automaton> drawn = Optional.empty();
    private int step;

    public PredictViewModel(Editor editor, StepsViewModel steps, Threads threads) {
        this.editor = editor;
        this.steps = steps;
        lane = new JobLane(threads);
        steps.onMove(this::moved);
        on.subscribe((before, now) -> {
            trace = Optional.empty();
            moved();
        });
    }

    public BooleanProperty on() {
        return on;
    }

    /** Whether a later step is still hidden. How the text ends is then hidden too. */
    public ObservableValue<Boolean> asking() {
        return asking;
    }

    public ObservableValue<Sentence> question() {
        return question;
    }

    /** How the last pick turned out. */
    public ObservableValue<Sentence> outcome() {
        return outcome;
    }

    /** The labels as they are spelled, label 1 first; or the states of a drawn automaton. */
    public ObservableValue<List<Sentence>> choices() {
        return choices;
    }

    public ObservableValue<Set<Integer>> picked() {
        return picked;
    }

    /** Whether the picks are labels of the pattern, and not states. */
    public boolean picksLabels() {
        return drawn.isEmpty();
    }

    public void toggle(int label) {
        Set<Integer> labels = new TreeSet<>(picked.get());
        if (!labels.remove(label)) {
            labels.add(label);
        }
        picked.set(labels);
    }

    /** Whether labels can be picked. After an answer they cannot, so that its verdict stands alone. */
    public ObservableValue<Boolean> isPicking() {
        return question.map(words -> !words.runs().isEmpty());
    }

    /** Goes from a question to its verdict, or from a verdict to the next question. */
    public void forward() {
        if (asking.get() && !isPicking().getValue()) {
            lane.cancel();
            outcome.set(Sentence.EMPTY);
            picked.set(Set.of());
            question.set(questionNow());
        } else {
            steps.forward();
        }
    }

    private void moved() {
        Optional<Trace> now = steps.trace().filter(some -> on.get());
        if (!now.equals(trace)) {
            trace = now;
            step = 0;
            drawn = editor.document().drawnAsPattern().map(DrawnAutomaton::automaton);
            choices.set(now.map(this::choicesIn).orElse(List.of()));
            // A new trace opens on its end, which would give the answer away.
            now.ifPresent(fresh -> steps.first());
        }
        lane.cancel();
        outcome.set(Sentence.EMPTY);
        Set<Integer> guess = picked.get();
        int reached = steps.step();
        Optional<Automaton> states = drawn;
        boolean answered =
                now.isPresent() && reached == step + 1 && !question.get().runs().isEmpty();
        now.filter(some -> answered)
                .ifPresent(some -> lane.run(
                        budget -> states.isPresent()
                                ? judged(
                                        guess,
                                        states.get(),
                                        new AutomatonRun(states.get(), some)
                                                .at(reached, budget)
                                                .live())
                                : judged(guess, some.step(reached)),
                        outcome::set,
                        outcome::set));
        step = reached;
        picked.set(Set.of());
        asking.set(now.isPresent() && step < steps.lastStep());
        question.set(answered ? Sentence.EMPTY : questionNow());
    }

    private Sentence questionNow() {
        return trace.filter(some -> asking.get())
                .map(some -> WORDS.sentence(
                        drawn.isPresent() ? "predict.question.states" : "predict.question",
                        Visible.symbol(some.symbolAt(some.position(step)))))
                .orElse(Sentence.EMPTY);
    }

    private List<Sentence> choicesIn(Trace trace) {
        if (drawn.isPresent()) {
            return drawn.get().states().stream()
                    .limit(MOST_CHOICES)
                    .map(state -> Sentence.code(state.name()))
                    .toList();
        }
        Expression expression = trace.expression();
        return expression.labels().stream()
                .limit(MOST_CHOICES)
                .map(label -> Sentence.of(
                        Visible.quoted(expression.spelling(label), 8).text(), Sentence.Style.CODE, label.number()))
                .toList();
    }

    private static Sentence judged(Set<Integer> guess, Step step) {
        Set<Integer> takers = step.takers().stream().map(Label::number).collect(Collectors.toCollection(TreeSet::new));
        return WORDS.sentence(takers.equals(guess) ? "predict.right" : "predict.wrong", listed(takers), listed(guess));
    }

    /** Judges a guess of states. Picks are numbered from 1, but states from 0. */
    private static Sentence judged(Set<Integer> guess, Automaton automaton, Set<Integer> live) {
        Set<Integer> picks = guess.stream().map(pick -> pick - 1).collect(Collectors.toSet());
        return WORDS.sentence(
                live.equals(picks) ? "predict.right" : "predict.wrong",
                automaton.nameOf(live, MOST_CHOICES),
                automaton.nameOf(picks, MOST_CHOICES));
    }

    private static String listed(Set<Integer> labels) {
        String numbers = labels.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return WORDS.text(
                labels.isEmpty() ? "predict.none" : labels.size() == 1 ? "predict.one" : "predict.many", numbers);
    }
}
