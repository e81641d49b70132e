package io.regmend.ui.model;

import io.regmend.diagnose.FailurePlaces;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Keeps what is known about the document up to date. First the pattern is parsed. Then two jobs run side by side: one
 * judges all examples, and one inspects the selected example. While the pattern cannot be parsed, their last results
 * stay.
 */
public final class Analysis {
    private final Editor editor;
    private final JobLane reader;
    private final JobLane judge;
    private final JobLane inspector;
    private final BooleanBinding busy;
    private final ObjectProperty<ParseResult> reading = new SimpleObjectProperty<>(new ParseResult.Pending());
    private final ObjectProperty<Verdicts> verdicts;
    private final ObjectProperty<Verdicts> allFailures;
    private final ObjectProperty<Optional<DiagnosedExample>> inspection = new SimpleObjectProperty<>(Optional.empty());

    private boolean onText;
    private boolean awaiting;

    public Analysis(Editor editor, Threads threads) {
        this.editor = editor;
        reader = new JobLane(threads);
        judge = new JobLane(threads);
        inspector = new JobLane(threads);
        busy = reader.busy().or(judge.busy()).or(inspector.busy());
        verdicts = new SimpleObjectProperty<>(Verdicts.none(editor.document().judged()));
        allFailures = new SimpleObjectProperty<>(verdicts.get());
        editor.state().subscribe(this::changed);
        read();
    }

    public ObservableValue<ParseResult> reading() {
        return reading;
    }

    public ObservableValue<Verdicts> verdicts() {
        return verdicts;
    }

    /** Like {@link #verdicts}, but once the fixes are known it has every place where an example fails, not just one. */
    public ObservableValue<Verdicts> allFailures() {
        return allFailures;
    }

    /** Adds failures after an example's first. It is ignored unless the current verdicts are for this document. */
    public void addLaterFailures(Document document, Map<String, List<FailurePlaces.Spot>> later) {
        expression()
                .filter(any -> !later.isEmpty() && verdicts.get().document().equals(document))
                .ifPresent(expression ->
                        allFailures.set(verdicts.get().with(later, new FailurePlaces(expression.syntax()))));
    }

    /** The selected example in detail, or an attempt in the text; empty when there is none. */
    public ObservableValue<Optional<DiagnosedExample>> inspection() {
        return inspection;
    }

    public ObservableValue<Boolean> broken() {
        return reading.map(ParseResult.Invalid.class::isInstance);
    }

    public ObservableValue<Boolean> busy() {
        return busy;
    }

    /** The pattern that is in the editor now, unless it is broken or still being read. */
    public Optional<Expression> expression() {
        return !reader.busy().get() && reading.get() instanceof ParseResult.Valid valid
                ? Optional.of(valid.expression())
                : Optional.empty();
    }

    /** Runs the selected example afresh, which takes the stepper back to its failure. */
    public void inspectAgain() {
        expression().ifPresent(this::inspect);
    }

    /** Sets whether an empty pattern means "no answer yet". It is then neither wrong nor an error. */
    public void setAwaiting(boolean now) {
        awaiting = now;
        if (editor.document().pattern().isEmpty()) {
            read();
        }
    }

    /** Sets whether an attempt in the document's text is inspected, in place of the selected example. */
    void setOnText(boolean now) {
        onText = now;
        inspector.cancel();
        if (now || editor.selected().isEmpty()) {
            inspection.set(Optional.empty());
        }
        inspectAgain();
    }

    /** Runs a job that inspects an attempt in the text. With no job, it clears the inspection. */
    void inspectText(
            Optional<Function<Budget, DiagnosedExample>> job, Function<Sentence, Optional<DiagnosedExample>> refused) {
        inspector.cancel();
        job.ifPresentOrElse(
                work -> inspector.run(
                        work,
                        inspected -> inspection.set(Optional.of(inspected)),
                        reason -> inspection.set(refused.apply(reason))),
                () -> inspection.set(Optional.empty()));
    }

    private void changed(Editor.State earlier, Editor.State state) {
        Document before = earlier.document().judged();
        Document now = state.document().judged();
        if (before.equals(now)
                && state.selected().equals(earlier.selected())
                && !earlier.document().equals(state.document())) {
            return;
        }
        if (!before.pattern().equals(now.pattern())
                || (awaiting && now.pattern().isEmpty())
                || !before.dialect().equals(now.dialect())) {
            read();
        } else {
            if (!before.equals(now) || editor.selected().isEmpty()) {
                expression().ifPresent(this::judge);
            }
            inspectAgain();
        }
    }

    private void read() {
        Document document = editor.document();
        judge.cancel();
        inspector.cancel();
        if (awaiting && document.pattern().isEmpty()) {
            reader.cancel();
            reading.set(new ParseResult.Pending());
            inspection.set(Optional.empty());
            allFailures.set(Verdicts.none(document.judged()));
            verdicts.set(allFailures.get());
        } else {
            reader.run(budget -> ParseResult.of(document.pattern(), document.dialect()), this::show, this::refuse);
        }
    }

    private void show(ParseResult read) {
        reading.set(read);
        expression().ifPresent(expression -> {
            inspect(expression);
            judge(expression);
        });
    }

    private void refuse(Sentence reason) {
        reading.set(ParseResult.Invalid.because(editor.document().pattern(), reason));
    }

    private void judge(Expression expression) {
        Document document = editor.document().judged();
        judge.run(
                budget -> Verdicts.of(expression, document, budget),
                this::show,
                reason -> show(Verdicts.none(document)));
    }

    private void show(Verdicts judged) {
        allFailures.set(judged);
        verdicts.set(judged);
        if (editor.selected().isEmpty()) {
            judged.failing().stream()
                    .findFirst()
                    .or(() -> ExampleSlot.at(0, judged.document()))
                    .ifPresentOrElse(
                            editor::select,
                            () -> inspection.set(inspection.get().filter(kept -> onText)));
        }
    }

    private void inspect(Expression expression) {
        if (onText) {
            return;
        }
        Document document = editor.document();
        inspector.cancel();
        editor.selected()
                .ifPresent(slot -> inspector.run(
                        budget -> DiagnosedExample.of(expression, document, slot, budget),
                        inspected -> inspection.set(Optional.of(inspected)),
                        reason -> inspection.set(
                                Optional.of(DiagnosedExample.refused(expression, document, slot, reason)))));
    }
}
