package io.regmend.ui.lesson;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.hint.Hints;
import io.regmend.ui.diagnosis.DiagnosisViewModel.Line;
import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import io.regmend.workspace.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The verdict on the pattern in an exercise. It is judged on every keystroke, and kept with the student's progress. */
public final class AnswerViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
    private final LessonViewModel lesson;
    private final ExamplesViewModel examples;
    private final JobLane judge;
    private final ObjectProperty<Optional<Judged>> judged = new SimpleObjectProperty<>(Optional.empty());
    /** The banner keeps its old line until the new verdict is ready, so that it does not flash with each key. */
    private final ObjectProperty<Optional<Line>> banner = new SimpleObjectProperty<>(Optional.empty());

    /** The keys of exercises whose stored answer is wrong. One that was solved can be among them, if its target changed. */
    private final Set<String> spoilt = new HashSet<>();

    /** An answer and its verdict. */
    record Judged(Exercise exercise, String answer, Judgement judgement) {}

    public AnswerViewModel(Editor editor, LessonViewModel lesson, ExamplesViewModel examples, Threads threads) {
        this.editor = editor;
        this.lesson = lesson;
        this.examples = examples;
        judge = new JobLane(threads);
        lesson.onTurn(() -> {
            banner.set(lesson.exercise().map(any -> new Line(Outcome.UNKNOWN, WORDS.sentence("hints.checking"))));
            check();
        });
        editor.state().subscribe((before, now) -> {
            if (!before.document().pattern().equals(now.document().pattern())
                    || !before.document().setting().equals(now.document().setting())) {
                check();
            }
        });
    }

    /** The line under the pattern. It replaces the diagnosis, which could give too much away. */
    public ObservableValue<Optional<Line>> banner() {
        return lesson.asking()
                .flatMap(asking -> banner.map(line ->
                        asking ? Optional.of(new Line(Outcome.UNKNOWN, WORDS.sentence("lesson.asking"))) : line));
    }

    /** The current answer with its verdict. Empty while it is being judged. */
    ObservableValue<Optional<Judged>> judged() {
        return judged;
    }

    public ObservableValue<Boolean> isWrong() {
        return judged.map(now -> wrong().isPresent());
    }

    public ObservableValue<Boolean> isCorrect() {
        return judged.map(now -> now.filter(found -> found.judgement instanceof Judgement.Correct)
                .isPresent());
    }

    /** Adds the counterexample to the examples, which opens it in the stepper. */
    public void stepCounterexample() {
        wrong().ifPresent(wrong ->
                examples.include(wrong.shouldMatch() ? Side.ACCEPT : Side.REJECT, wrong.counterexample()));
    }

    Optional<Judgement.Wrong> wrong() {
        return judged.get()
                .map(Judged::judgement)
                .filter(Judgement.Wrong.class::isInstance)
                .map(Judgement.Wrong.class::cast);
    }

    private void check() {
        Document document = editor.document();
        String answer = document.pattern();
        judge.cancel();
        judged.set(Optional.empty());
        lesson.exercise().ifPresent(task -> {
            remember(task, answer, false);
            if (!document.setting().equals(task.answerSetting())) {
                say(Outcome.FAILS, WORDS.sentence("lesson.setting"));
            } else if (answer.isBlank()) {
                say(Outcome.UNKNOWN, WORDS.sentence("hints.empty"));
            } else {
                judge.run(
                        budget -> {
                            Judgement found = Judge.of(task, answer, budget);
                            return Map.entry(new Judged(task, answer, found), Hints.verdict(task, answer, found));
                        },
                        found -> show(found.getKey(), found.getValue()),
                        reason -> say(Outcome.FAILS, reason));
            }
        });
    }

    private void show(Judged found, Sentence verdict) {
        boolean correct = found.judgement instanceof Judgement.Correct;
        if (correct) {
            spoilt.remove(found.exercise.key());
        } else if (found.answer.equals(lesson.progress().get().answerTo(found.exercise))) {
            spoilt.add(found.exercise.key());
        }
        remember(found.exercise, found.answer, correct);
        judged.set(Optional.of(found));
        if (found.judgement instanceof Judgement.Correct right) {
            say(
                    Outcome.PASSES,
                    Sentence.join(
                            " ", List.of(right.exact() ? WORDS.sentence("hints.correct") : Sentence.EMPTY, verdict)));
        } else if (keepsACorrectAnswer(found.exercise)) {
            say(Outcome.FAILS, Sentence.join(" ", List.of(WORDS.sentence("lesson.kept"), verdict)));
        } else {
            say(Outcome.FAILS, verdict);
        }
    }

    private void say(Outcome outcome, Sentence sentence) {
        banner.set(Optional.of(new Line(outcome, sentence)));
    }

    private boolean keepsACorrectAnswer(Exercise task) {
        return lesson.progress().get().isSolved(task) && !spoilt.contains(task.key());
    }

    /**
     * Stores the answer in the progress. A wrong one never replaces a correct one, so a student can go on trying things
     * and still hand in the right answer. The broken pattern that an exercise starts from does not count as an answer.
     */
    private void remember(Exercise task, String answer, boolean correct) {
        Progress known = lesson.progress().get();
        String own = answer.equals(task.extras().start()) ? "" : answer;
        boolean isNews = !own.equals(known.answerTo(task)) || (correct && !known.isSolved(task));
        if (isNews && (correct || !keepsACorrectAnswer(task))) {
            lesson.progress().change(old -> old.with(task, own, correct));
        }
    }
}
