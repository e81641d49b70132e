package io.regmend.ui.lesson;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.hint.Hint;
import io.regmend.classroom.hint.Hints;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The hints on a wrong answer, one at a time and on request. They stay in view while the student acts on them. */
public final class HintsViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final Editor editor;
    private final LessonViewModel lesson;
    private final AnswerViewModel answer;
    private final JobLane lane;
    private final ObjectProperty<Ladder> ladder = new SimpleObjectProperty<>(Ladder.NONE);
    private final ObservableValue<Boolean> current;
    /** Recomputes the hints that the student took before turning the page or closing the window. */
    private final JobLane recall;

    /** All the hints on an answer, and how many of them are shown. */
    private record Ladder(String answer, List<Hint> hints, int shown) {
        static final Ladder NONE = new Ladder("", List.of(), 0);

        List<Hint> taken() {
            return hints.subList(0, shown);
        }
    }

    public HintsViewModel(Editor editor, LessonViewModel lesson, AnswerViewModel answer, Threads threads) {
        this.editor = editor;
        this.lesson = lesson;
        this.answer = answer;
        lane = new JobLane(threads);
        recall = new JobLane(threads);
        current = ladder.flatMap(
                now -> editor.state().map(state -> state.document().pattern().equals(now.answer)));
        lesson.onTurn(this::recallHints);
        answer.judged().subscribe((before, now) -> {
            lane.cancel();
            if (answer.isCorrect().getValue()) {
                recall.cancel();
                ladder.set(Ladder.NONE);
            }
        });
    }

    public ObservableValue<List<Sentence>> shown() {
        return ladder.map(now -> now.taken().stream().map(Hint::sentence).toList());
    }

    /** Names the answer that the hints are about, if the student has changed it since. Otherwise empty. */
    public ObservableValue<Sentence> earlier() {
        return ladder.flatMap(now -> current.map(same -> same || now.shown == 0
                ? Sentence.EMPTY
                : WORDS.sentence("hints.earlier", Visible.quoted(now.answer, 60))));
    }

    /** The parts of the pattern that the hints point to, taken from the latest hint that has any. */
    public ObservableValue<List<Span>> places() {
        return ladder.flatMap(now -> current.map(same -> now.taken().stream()
                .map(Hint::places)
                .filter(some -> same && !some.isEmpty())
                .reduce((one, later) -> later)
                .orElse(List.of())));
    }

    public ObservableValue<Boolean> busy() {
        return lane.busy();
    }

    public ObservableValue<Boolean> hasMore() {
        return Bindings.createBooleanBinding(
                this::canGiveOne,
                answer.judged(),
                ladder,
                current,
                lesson.progress().value());
    }

    /** The words on the button that gives the next hint. */
    public ObservableValue<String> nextName() {
        return ladder.flatMap(
                now -> current.map(same -> WORDS.text(same && now.shown > 0 ? "hints.another" : "hints.first")));
    }

    /** Says how many hints the teacher still allows. Empty if there is no limit, or the answer is not wrong. */
    public ObservableValue<String> allowance() {
        return Bindings.createStringBinding(
                () -> answer.wrong().isEmpty()
                        ? ""
                        : left().stream()
                                .mapToObj(left -> WORDS.text("hints.left." + Math.min(2, left), left))
                                .findFirst()
                                .orElse(""),
                answer.judged(),
                lesson.progress().value());
    }

    public ObservableValue<Boolean> canApply() {
        return ladder.flatMap(now -> current.map(same -> same && mended().isPresent()));
    }

    public void next() {
        if (!canGiveOne() || lane.busy().get() || recall.busy().get()) {
            return;
        }
        if (current.getValue()) {
            climb(ladder.get());
        } else {
            AnswerViewModel.Judged judged = answer.judged().getValue().orElseThrow();
            Judgement.Wrong wrong = answer.wrong().orElseThrow();
            lane.run(
                    budget -> Hints.of(judged.exercise(), judged.answer(), wrong, budget.within(PATIENCE)),
                    hints -> climb(new Ladder(judged.answer(), hints, 0)),
                    reason -> ladder.set(saying(judged.answer(), reason)));
        }
    }

    public void apply() {
        mended().filter(any -> current.getValue())
                .ifPresent(pattern -> editor.change(editor.document().withPattern(pattern), editor.selected()));
    }

    private void recallHints() {
        recall.cancel();
        ladder.set(Ladder.NONE);
        Progress progress = lesson.progress().get();
        lesson.exercise()
                .filter(task -> !progress.isSolved(task))
                .ifPresent(task -> progress.shownHints(task)
                        .ifPresent(shown -> recall.run(
                                budget -> ladderOf(task, shown, budget.within(PATIENCE)),
                                ladder::set,
                                reason -> ladder.set(saying(shown.answer(), reason)))));
    }

    private static Ladder ladderOf(Exercise task, Progress.ShownHints shown, Budget budget) {
        List<Hint> hints = Judge.of(task, shown.answer(), budget) instanceof Judgement.Wrong wrong
                ? Hints.of(task, shown.answer(), wrong, budget)
                : List.of();
        return new Ladder(shown.answer(), hints, Math.min(shown.count(), hints.size()));
    }

    private Optional<String> mended() {
        return ladder.get().taken().stream()
                .flatMap(hint -> hint.mended().stream())
                .findFirst();
    }

    private boolean canGiveOne() {
        return answer.wrong().isPresent()
                && left().orElse(1) > 0
                && (!current.getValue()
                        || ladder.get().shown < ladder.get().hints.size());
    }

    /** Shows the next hint and counts it. Being told that there is no hint does not count. */
    private void climb(Ladder from) {
        if (from.hints.isEmpty()) {
            ladder.set(saying(from.answer, WORDS.sentence("hints.none")));
        } else {
            ladder.set(new Ladder(from.answer, from.hints, from.shown + 1));
            lesson.exercise().ifPresent(task -> {
                Progress.ShownHints shown = new Progress.ShownHints(from.answer, from.shown + 1);
                lesson.progress().change(old -> old.withHint(task).withShown(task, shown));
            });
        }
    }

    private static Ladder saying(String answer, Sentence sentence) {
        return new Ladder(answer, List.of(new Hint(sentence, List.of(), Optional.empty())), 1);
    }

    private OptionalInt left() {
        return lesson.page().getValue().stream()
                .flatMapToInt(open -> open.exercise().stream()
                        .flatMapToInt(task -> open.set().hints().stream()
                                .map(allowed -> Math.max(
                                        0, allowed - lesson.progress().get().hintsTaken(task)))))
                .findFirst();
    }
}
