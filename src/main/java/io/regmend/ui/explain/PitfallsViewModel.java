package io.regmend.ui.explain;

import io.regmend.explain.pitfall.Finding;
import io.regmend.explain.risk.Risk;
import io.regmend.limits.Budget;
import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Threads;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The warnings about the pattern. The pitfalls come at once, and the backtracking risk when its analysis is done. */
public final class PitfallsViewModel {
    /** What is known of one document's pattern. */
    public record Report(
            Document document,
            List<Advice> advice,
            Optional<Risk> risk,
            Optional<Advice> ofRisk,
            Optional<PastedCode> code) {
        static Report none(Document document) {
            return new Report(document, List.of(), Optional.empty(), Optional.empty(), Optional.empty());
        }

        /** All warnings, with the one about the backtracking risk last. */
        List<Advice> all() {
            return Stream.concat(advice.stream(), ofRisk.stream()).toList();
        }

        Optional<Risk.Slow> slow() {
            return risk.filter(Risk.Slow.class::isInstance).map(Risk.Slow.class::cast);
        }
    }

    private final Editor editor;
    private final Analysis analysis;
    private final JobLane lane;
    private final UnwrapViewModel unwrap;
    private final ObjectProperty<Report> report;
    private boolean withheld;

    public PitfallsViewModel(Editor editor, Analysis analysis, Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        lane = new JobLane(threads);
        unwrap = new UnwrapViewModel(editor);
        report = new SimpleObjectProperty<>(Report.none(editor.document()));
        analysis.reading().subscribe((before, now) -> inspect());
        editor.state().subscribe((before, now) -> {
            // New examples may show that the quotes are part of the pattern, and not code round it.
            boolean mayBeBelied = PastedCode.hasDelimiters(now.document().pattern())
                    && !before.document().accept().equals(now.document().accept());
            if (before.document().mode() != now.document().mode() || mayBeBelied) {
                inspect();
            }
        });
    }

    public ObservableValue<Report> report() {
        return report;
    }

    /** Hides the warnings or shows them again. In an exercise a warning and its fix could give the answer away. */
    public void setWithheld(boolean now) {
        if (withheld != now) {
            withheld = now;
            inspect();
        }
    }

    public UnwrapViewModel unwrap() {
        return unwrap;
    }

    public ObservableValue<Optional<Advice>> first() {
        return report.map(now -> now.all().stream().findFirst());
    }

    /** Where the warnings are in the pattern. Empty if they are about another pattern than this one. */
    public List<Span> placesIn(ParseResult reading) {
        Report now = report.get();
        return now.document.pattern().equals(reading.pattern())
                ? Stream.concat(
                                now.advice.stream().map(Advice::place),
                                now.slow().stream().flatMap(slow -> slow.parts().stream()))
                        .toList()
                : List.of();
    }

    /** The warning at an offset of the pattern. */
    public Optional<Sentence> at(int offset) {
        return report.get().all().stream()
                .filter(advice -> isCurrent() && advice.place().contains(offset))
                .map(Advice::message)
                .findFirst();
    }

    /** Applies an advice's fix as one undo step. The user's examples stay as they are now. */
    public void fix(Advice advice) {
        advice.fixed()
                .filter(fixed -> isCurrent())
                .ifPresent(fixed -> editor.change(
                        (editor.document().hasSampleExamples() ? fixed : editor.document())
                                .withPattern(fixed.pattern())
                                .withDialect(fixed.dialect())
                                .withMode(fixed.mode()),
                        editor.selected()));
    }

    public void fixFirst() {
        first().getValue().ifPresent(this::fix);
    }

    private boolean isCurrent() {
        Document known = report.get().document;
        return known.pattern().equals(editor.document().pattern())
                && known.setting().equals(editor.document().setting());
    }

    /** Finds the warnings on a worker. It looks for pasted code even if the text is not a valid pattern. */
    private void inspect() {
        Document document = editor.document();
        if (withheld) {
            lane.cancel();
            show(Report.none(document));
            return;
        }
        Optional<Expression> expression = analysis.expression();
        boolean unwrapped = unwrap.gave(document.pattern());
        lane.<Report>stream(
                (budget, soFar) -> {
                    Optional<PastedCode> code = PastedCode.in(
                                    document.pattern(), document.dialect().flavor())
                            .filter(found -> !unwrapped && !found.isBeliedBy(document.accept()));
                    List<Advice> advice = code.map(found -> List.of(Advice.unwrapping(found, document)))
                            .orElseGet(() -> warnings(expression, document, budget));
                    soFar.accept(new Report(document, advice, Optional.empty(), Optional.empty(), code));
                    Optional<Risk> risk = expression
                            .filter(read -> code.isEmpty()
                                    && !document.pattern().isEmpty()
                                    && !document.setting().isFormal())
                            .map(read -> Risk.of(read, document.mode(), budget));
                    Optional<Advice> ofRisk = risk.filter(Risk.Slow.class::isInstance)
                            .map(slow -> Advice.of(
                                    ((Risk.Slow) slow).finding(), expression.orElseThrow(), document, budget));
                    return new Report(document, advice, risk, ofRisk, code);
                },
                this::show,
                reason -> show(Report.none(document)));
    }

    private static List<Advice> warnings(Optional<Expression> expression, Document document, Budget budget) {
        return expression.stream()
                .flatMap(read -> Finding.in(read, document.mode(), budget).stream()
                        .map(finding -> Advice.of(finding, read, document, budget)))
                .toList();
    }

    private void show(Report next) {
        unwrap.show(next.document, next.code);
        report.set(next);
    }
}
