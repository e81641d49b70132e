package io.regmend.ui.steps;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.DiagnosedExample;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.TextAnalysis;
import io.regmend.ui.model.Threads;
import io.regmend.ui.steps.Position.At;
import io.regmend.words.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * The stepper's moves that need a worker: to another match, into a lookaround, and on to a breakpoint. Any other move
 * of the stepper cancels the one that is under way.
 */
public final class JumpsViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final StepsViewModel steps;
    private final Breakpoints breakpoints;
    private final TextAnalysis text;
    private final JobLane lane;
    private final StringProperty refusal = new SimpleStringProperty("");

    public JumpsViewModel(StepsViewModel steps, Breakpoints breakpoints, TextAnalysis text, Threads threads) {
        this.text = text;
        this.steps = steps;
        this.breakpoints = breakpoints;
        lane = new JobLane(threads);
        steps.onMove(this::cancel);
        steps.busy().subscribe((before, now) -> cancel());
        breakpoints.stops().subscribe((before, now) -> cancel());
    }

    public ObservableValue<Boolean> busy() {
        return lane.busy();
    }

    public void cancel() {
        lane.cancel();
        refusal.set("");
    }

    /** Why the last move was not made; empty if it was. */
    public ObservableValue<String> refusal() {
        return refusal;
    }

    /** A caption such as "match 2 of 5". Empty in whole-text mode. */
    public ObservableValue<String> matchCaption() {
        return about("", at -> {
            if (at.inspection().inText().isPresent()) {
                DiagnosedExample.InText in = at.inspection().inText().get();
                String key = in.found().stop().isPresent() ? "steps.matchOfFirst" : "steps.matchOf";
                return in.attempt().match().isEmpty() || at.inspection().mode() != Mode.SEARCH
                        ? ""
                        : WORDS.text(
                                key,
                                in.attempt().match().getAsInt() + 1,
                                in.found().matches().size());
            }
            if (at.matches().isEmpty()) {
                return at.inspection().mode() == Mode.SEARCH ? WORDS.text("steps.bestAttempt") : "";
            }
            String key = at.walk().tape().found().more() ? "steps.matchOfFirst" : "steps.matchOf";
            return WORDS.text(key, at.match() + 1, at.matches().size());
        });
    }

    public ObservableValue<Boolean> hasOtherMatches() {
        return about(
                false,
                at -> at.inspection()
                        .inText()
                        .map(in -> text.inView().getValue()
                                && in.found().matches().size()
                                        > (in.attempt().match().isPresent() ? 1 : 0))
                        .orElse(at.matches().size() > 1));
    }

    /** The number of the match that is stepped, from 1. */
    public int match() {
        return steps.here().map(at -> at.match() + 1).orElse(0);
    }

    /** Goes {@code distance} matches on, or back if it is negative. It wraps round at the ends. */
    public void matchBy(int distance) {
        steps.here()
                .flatMap(at -> at.inspection().inText())
                .filter(in -> text.inView().getValue() && !in.found().matches().isEmpty())
                .ifPresent(in -> {
                    int next = in.found().firstEndingFrom(in.attempt().start() + 1);
                    int from = in.attempt().match().orElse(distance > 0 ? next - 1 : next);
                    text.stepMatch(
                            Math.floorMod(from + distance, in.found().matches().size()));
                });
        steps.here()
                .filter(at ->
                        at.inspection().inText().isEmpty() && !at.matches().isEmpty())
                .ifPresent(at -> {
                    int index =
                            Math.floorMod(at.match() + distance, at.matches().size());
                    jump(budget -> at.atMatch(index, budget));
                });
    }

    /** Goes to the step that reads a symbol, in whichever match it is. */
    public void goToPlace(int place) {
        steps.here().ifPresent(at -> {
            int index = at.walk().tape().cover(place).match() - 1;
            if (index < 0
                    || index == at.match()
                    || at.entry().isPresent()
                    || at.inspection().inText().isPresent()) {
                steps.goToPlace(place);
            } else {
                jump(budget -> {
                    At other = at.atMatch(index, budget);
                    return other.atStep(other.walk().stepOf(place));
                });
            }
        });
    }

    /** The lookarounds that the stepper is inside, from the outermost in. */
    public ObservableValue<List<TestedGuard>> breadcrumb() {
        return about(
                List.of(),
                at -> at.entries().stream().map(Position.Entry::check).toList());
    }

    public ObservableValue<Boolean> isInside() {
        return about(false, at -> at.entry().isPresent());
    }

    /**
     * Enters a lookaround of this step, preferring one that failed. Those of the step before count too, because a path
     * that a lookaround stops is shown to end one symbol later.
     */
    public void stepIn() {
        for (int step = steps.step(); step >= Math.max(0, steps.step() - 1); step--) {
            Optional<TestedGuard> chosen = steps.row(step).stream()
                    .flatMap(row -> row.checks().stream())
                    .filter(TestedGuard::isLookaround)
                    .min(Comparator.comparing(TestedGuard::held));
            if (chosen.isPresent()) {
                stepIn(step, chosen.get());
                return;
            }
        }
        refusal.set(WORDS.text("steps.noLookaround"));
    }

    public void stepIn(int step, TestedGuard check) {
        steps.here().ifPresent(at -> jump(budget -> at.atStep(step).inside(check, budget)));
    }

    public void stepOut() {
        steps.here().flatMap(At::entry).ifPresent(entry -> steps.show(entry.outer()));
    }

    /** Steps out until the stepper is inside only {@code depth} lookarounds. */
    public void stepOutTo(int depth) {
        steps.here()
                .flatMap(at -> at.entries().stream().skip(depth).findFirst())
                .ifPresent(entry -> steps.show(entry.outer()));
    }

    /** Sets or removes a breakpoint on the symbol last read, or on the first symbol if none has been read. */
    public void toggleBreakpoint() {
        steps.here().ifPresent(at -> breakpoints.togglePlace(at.walk().placeOf(Math.max(1, at.step()))));
    }

    /** Runs to the next breakpoint, or else to the last step. From the last step it starts over, as playing does. */
    public void run() {
        Breakpoints.Stops stops = breakpoints.stops().getValue();
        steps.here().ifPresent(at -> jump(budget -> at.atStep(nextStop(at, stops, budget))));
    }

    private static int nextStop(At at, Breakpoints.Stops stops, Budget budget) {
        TapeTrace walk = at.walk();
        int from = at.step() == walk.lastStep() ? 0 : at.step() + 1;
        int end = stops.places().stream()
                .map(walk::stepOf)
                .filter(step -> step >= Math.max(1, from))
                .reduce(walk.lastStep(), Math::min);
        for (int step = from; step < end && !stops.offsets().isEmpty(); step++) {
            budget.check();
            if (stops.isOnAny(StepRow.reachedBy(walk.trace().step(step)))) {
                return step;
            }
        }
        return end;
    }

    private void jump(Function<Budget, At> move) {
        // Stops playing, since the next beat would cancel the move.
        steps.goTo(steps.step());
        lane.run(move, steps::show, reason -> refusal.set(reason.text()));
    }

    private <T> ObservableValue<T> about(T nowhere, Function<At, T> fact) {
        return steps.position().map(now -> now instanceof At at ? fact.apply(at) : nowhere);
    }
}
