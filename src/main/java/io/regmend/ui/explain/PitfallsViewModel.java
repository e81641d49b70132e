package io.regmend.ui.explain;

import io.regmend.explain.Finding;
import io.regmend.explain.Risk;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.syntax.StringLiteral;
import io.regmend.term.Expression;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.Lane;
import io.regmend.ui.model.Reading;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The warnings about the pattern. The pitfalls come at once, and the backtracking risk when its analysis is done. */
public final class PitfallsViewModel {
    private static final Messages WORDS = Messages.of("ui");

    /** What is known of one document's pattern. */
    public record Report(Document document, List<Advice> advice, Optional<Risk> risk) {
        /** With that of the risk last. */
        List<Advice> all() {
            return Stream.concat(advice.stream(), slow().map(slow -> Advice.of(slow.finding(), document)).stream())
                    .toList();
        }

        Optional<Risk.Slow> slow() {
            return risk.filter(Risk.Slow.class::isInstance).map(Risk.Slow.class::cast);
        }
    }

    private final Editor editor;
    private final Analysis analysis;
    private final Lane lane;
    private final ObjectProperty<Report> report;

    public PitfallsViewModel(Editor editor, Analysis analysis, Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        lane = new Lane(threads);
        report = new SimpleObjectProperty<>(new Report(editor.document(), List.of(), Optional.empty()));
        analysis.reading().subscribe((before, now) -> inspect());
        editor.state().subscribe((before, now) -> {
            if (before.document().mode() != now.document().mode()) {
                inspect();
            }
        });
    }

    public ObservableValue<Report> report() {
        return report;
    }

    public ObservableValue<Optional<Advice>> first() {
        return report.map(now -> now.all().stream().findFirst());
    }

    /** Where the warnings are, if they are about this reading. */
    public List<Span> placesIn(Reading reading) {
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

    /** One step to undo. The examples stay as they are now. */
    public void fix(Advice advice) {
        advice.fixed()
                .filter(fixed -> isCurrent())
                .ifPresent(fixed -> editor.change(
                        editor.document().withPattern(fixed.pattern()).withDialect(fixed.dialect()),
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

    private void inspect() {
        Document document = editor.document();
        Optional<Expression> expression = analysis.expression();
        lane.<Report>stream(
                (budget, soFar) -> {
                    Optional<Advice> unwrap = unwrapping(document);
                    List<Advice> advice = unwrap.isPresent()
                            ? List.of(unwrap.get())
                            : expression.stream()
                                    .flatMap(read -> Finding.in(read, document.mode(), budget).stream())
                                    .map(finding -> Advice.of(finding, document))
                                    .toList();
                    soFar.accept(new Report(document, advice, Optional.empty()));
                    return new Report(
                            document,
                            advice,
                            expression
                                    .filter(read -> unwrap.isEmpty()
                                            && !document.pattern().isEmpty()
                                            && document.dialect().flavor() != Flavor.TEXTBOOK)
                                    .map(read -> Risk.of(read, document.mode(), budget)));
                },
                report::set,
                reason -> report.set(new Report(document, List.of(), Optional.empty())));
    }

    /** Offered for any literal, even one that is no valid pattern as it stands. */
    private static Optional<Advice> unwrapping(Document document) {
        return StringLiteral.in(document.pattern())
                .map(literal -> new Advice(
                        new Span(0, document.pattern().length()),
                        WORDS.sentence("pitfall.literal", Visible.quoted(literal.pattern(), 40)),
                        "pitfall.unwrap",
                        Optional.of(document.withPattern(literal.pattern())
                                .withDialect(literal.dialect(
                                        document.dialect().flavor() == Flavor.TEXTBOOK
                                                ? Dialect.JAVA
                                                : document.dialect())))));
    }
}
