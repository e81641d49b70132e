package io.regmend.ui.normalform;

import io.regmend.rewrite.choice.Caution;
import io.regmend.rewrite.choice.ChoiceStep;
import io.regmend.rewrite.choice.NormalForm;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.PanelResult;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The normal form of the pattern or its selection, its steps, and applying it after a warning. */
public final class NormalFormViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LONGEST_RESULT = 600;
    private static final int PAGE = 25;
    private static final int MOST_SPARED = 3;

    private final Editor editor;
    private final PanelResult<NormalForm> form;
    private final JobLane checker;
    private final ObjectProperty<Sentence> warning = new SimpleObjectProperty<>(Sentence.EMPTY);
    private final IntegerProperty shown = new SimpleIntegerProperty(PAGE);

    public NormalFormViewModel(Editor editor, Analysis analysis, Pointer pointer, Threads threads) {
        this.editor = editor;
        checker = new JobLane(threads);
        form = new PanelResult<>(analysis, pointer, threads, () -> NormalForm::of);
        form.result().subscribe((before, now) -> {
            cancel();
            shown.set(PAGE);
        });
        editor.state().subscribe((before, now) -> cancel());
    }

    public void setVisible(boolean visible) {
        form.setVisible(visible);
    }

    public ObservableValue<String> caption() {
        return of("", found -> {
            String part = found.focus().isWhole() ? "" : ".part";
            int steps = found.steps().size();
            return WORDS.text("normal.steps." + (steps == 0 ? "none" : steps == 1 ? "one" : "many") + part, steps);
        });
    }

    /** The result, cut if it is long; empty if no rule applies. */
    public ObservableValue<Sentence> excerpt() {
        return of(
                Sentence.EMPTY,
                found -> found.steps().isEmpty() ? Sentence.EMPTY : Visible.quoted(found.part(), LONGEST_RESULT));
    }

    /** Says which choices were left alone, and why. If there is nothing to show, it says what the panel is for. */
    public ObservableValue<Sentence> remarks() {
        return of(Sentence.EMPTY, found -> {
            if (found.steps().isEmpty() && found.spared().isEmpty()) {
                return WORDS.sentence(
                        "normal.hint", found.focus().tree().notation().or());
            }
            return Sentence.join(
                    "\n",
                    found.spared().stream()
                            .limit(MOST_SPARED)
                            .map(NormalForm.Spared::reason)
                            .toList());
        });
    }

    public ObservableValue<Sentence> refusal() {
        return form.refusal();
    }

    public ObservableValue<Boolean> busy() {
        return form.busy();
    }

    public ObservableValue<List<ChoiceStep>> steps() {
        return shown.flatMap(count -> of(
                List.of(),
                found -> found.steps().stream().limit(count.intValue()).toList()));
    }

    public ObservableValue<Boolean> hasMore() {
        return shown.flatMap(count -> of(false, found -> found.steps().size() > count.intValue()));
    }

    public void showMore() {
        shown.set(shown.get() + PAGE);
    }

    public ObservableValue<Boolean> canApply() {
        return of(false, NormalForm::changes);
    }

    /** Warns of what applying could change. While it is not empty, {@link #confirm} or {@link #cancel} must follow. */
    public ObservableValue<Sentence> warning() {
        return warning;
    }

    /** Applies the normal form at once if nothing but the spelling changes, and else warns first. */
    public void apply() {
        current()
                .ifPresent(found -> checker.run(
                        budget -> Caution.about(found, budget),
                        caution -> caution.ifPresentOrElse(warning::set, this::confirm),
                        warning::set));
    }

    /** Applies the normal form, as one undo step. */
    public void confirm() {
        current().ifPresent(found -> editor.change(editor.document().withPattern(found.pattern()), editor.selected()));
    }

    public void cancel() {
        checker.cancel();
        warning.set(Sentence.EMPTY);
    }

    /** The result, unless it is for a pattern that has been edited since. */
    private Optional<NormalForm> current() {
        Document document = editor.document();
        return form.result()
                .getValue()
                .filter(found -> found.focus().tree().source().equals(document.pattern())
                        && found.focus().tree().dialect().equals(document.dialect()));
    }

    private <T> ObservableValue<T> of(T otherwise, Function<NormalForm, T> part) {
        return form.result().map(now -> now.map(part).orElse(otherwise));
    }
}
