package io.regmend.ui.classroom;

import io.regmend.classroom.Hints;
import io.regmend.classroom.Judgement;
import io.regmend.repair.Fix;
import io.regmend.ui.diagnosis.DiagnosisViewModel;
import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The verdict on an answer, and its hints: one at a time, on request, and anew for each answer. */
public final class HintsViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LAST = 4;
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final Editor editor;
    private final LessonViewModel lesson;
    private final ExamplesViewModel examples;
    private final JobLane lane;
    private final ObjectProperty<List<Sentence>> shown = new SimpleObjectProperty<>(List.of());
    private Optional<Fix> fix = Optional.empty();

    public HintsViewModel(Editor editor, LessonViewModel lesson, ExamplesViewModel examples, Threads threads) {
        this.editor = editor;
        this.lesson = lesson;
        this.examples = examples;
        lane = new JobLane(threads);
        lesson.judgement().subscribe((before, now) -> {
            lane.cancel();
            fix = Optional.empty();
            shown.set(List.of());
        });
    }

    public ObservableValue<DiagnosisViewModel.Line> verdict() {
        return lesson.judgement()
                .map(now -> now.map(this::line)
                        .orElse(new DiagnosisViewModel.Line(Outcome.UNKNOWN, WORDS.sentence("hints.checking"))));
    }

    public ObservableValue<List<Sentence>> shown() {
        return shown;
    }

    public ObservableValue<Boolean> busy() {
        return lane.busy();
    }

    public ObservableValue<Boolean> hasMore() {
        return lesson.judgement()
                .flatMap(now -> shown.map(hints -> now.orElse(null) instanceof Judgement.Wrong
                        && hints.size() < (fix.isPresent() ? LAST : LAST - 1)));
    }

    /** The words on the button that gives the next hint. */
    public ObservableValue<String> nextName() {
        return shown.map(hints -> WORDS.text("hints.next." + Math.min(LAST, hints.size() + 1)));
    }

    public ObservableValue<Boolean> canApply() {
        return shown.map(hints -> hints.size() == LAST);
    }

    public void next() {
        if (!(lesson.judgement().getValue().orElse(null) instanceof Judgement.Wrong wrong)
                || !hasMore().getValue()
                || lane.busy().get()) {
            return;
        }
        Hints hints =
                new Hints(lesson.exercise().orElseThrow(), editor.document().pattern(), wrong);
        switch (shown.get().size()) {
            case 0 -> {
                examples.include(wrong.shouldMatch() ? Side.ACCEPT : Side.REJECT, wrong.counterexample());
                add(hints.counterexample());
            }
            case 1 -> lane.run(hints::place, this::add, this::add);
            case 2 ->
                lane.run(
                        budget -> hints.fix(Hints.Effort.THOROUGH, budget.within(PATIENCE)),
                        this::addKind,
                        slow -> addKind(Optional.empty()));
            default -> fix.ifPresent(found -> add(WORDS.sentence("hints.fix", found.summary(), found.marked())));
        }
    }

    public void apply() {
        fix.filter(found -> canApply().getValue())
                .ifPresent(found -> editor.change(editor.document().withPattern(found.pattern()), editor.selected()));
    }

    private void addKind(Optional<Fix> found) {
        fix = found;
        add(Hints.kind(found));
    }

    private void add(Sentence hint) {
        shown.set(Stream.concat(shown.get().stream(), Stream.of(hint)).toList());
    }

    private DiagnosisViewModel.Line line(Judgement judgement) {
        if (judgement instanceof Judgement.Correct correct) {
            return new DiagnosisViewModel.Line(
                    Outcome.PASSES,
                    correct.exact()
                            ? WORDS.sentence("hints.correct")
                            : Messages.of("classroom").sentence("correct.inexact"));
        }
        if (judgement instanceof Judgement.Invalid invalid) {
            return new DiagnosisViewModel.Line(
                    Outcome.UNKNOWN,
                    editor.document().pattern().isBlank() ? WORDS.sentence("hints.empty") : invalid.reason());
        }
        return new DiagnosisViewModel.Line(Outcome.FAILS, WORDS.sentence("hints.wrong"));
    }
}
