package io.regmend.ui.automaton;

import io.regmend.construction.Construction;
import io.regmend.exchange.drawing.GraphFormat;
import io.regmend.exchange.drawing.StepsInRows;
import io.regmend.exchange.jflap.JflapWriter;
import io.regmend.layout.Drawing;
import io.regmend.term.Expression;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Writes the automaton as it is shown, with its trap state and its dragged states, off the UI thread. */
public final class ExportViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final ObservableValue<AutomatonContent> shown;
    private final Supplier<Optional<Expression>> expression;
    private final Supplier<Optional<Construction>> construction;
    private final FileJobs fileJobs;
    private final ObjectProperty<Sentence> report = new SimpleObjectProperty<>(Sentence.EMPTY);

    ExportViewModel(
            ObservableValue<AutomatonContent> shown,
            Supplier<Optional<Expression>> expression,
            Supplier<Optional<Construction>> construction,
            FileJobs fileJobs) {
        this.construction = construction;
        this.expression = expression;
        this.shown = shown;
        this.fileJobs = fileJobs;
        shown.subscribe((before, now) -> dismiss());
    }

    public ObservableValue<Optional<Drawing>> drawing() {
        return shown.map(AutomatonContent::drawing);
    }

    /** A message about the last export. It stays until it is dismissed or the picture changes. */
    public ObservableValue<Sentence> report() {
        return report;
    }

    public void save(GraphFormat format) {
        drawing()
                .getValue()
                .ifPresent(now -> save(
                        format.name().toLowerCase(Locale.ROOT),
                        format.suffixes(),
                        () -> format.write(now).getBytes(StandardCharsets.UTF_8)));
    }

    /** Saves all steps of the open construction as a LaTeX table. */
    public void saveSteps() {
        construction
                .get()
                .ifPresent(steps -> save(
                        "latex",
                        List.of(".tex"),
                        () -> StepsInRows.of(steps).latex().getBytes(StandardCharsets.UTF_8)));
    }

    /** Saves a JFLAP file, with the states where they are drawn. */
    public void saveForJflap() {
        AutomatonContent now = shown.getValue();
        expression
                .get()
                .ifPresent(read -> now.automaton()
                        .ifPresent(automaton -> now.drawing()
                                .ifPresent(drawing -> save(
                                        "jflap",
                                        List.of(".jff"),
                                        () -> JflapWriter.automaton(read, automaton, drawing)
                                                .getBytes(StandardCharsets.UTF_8)))));
    }

    /** Asks for a file and writes it. The message {@code export.format.<format>} names the kind of file. */
    void save(String format, List<String> suffixes, Supplier<byte[]> content) {
        fileJobs.write(
                new Prompts.Kind("export.format." + format, suffixes),
                WORDS.text("export.name") + suffixes.get(0),
                content,
                name -> report.set(WORDS.sentence("export.saved", name)));
    }

    void copied(boolean done) {
        report.set(WORDS.sentence(done ? "export.copied" : "export.noClipboard"));
    }

    void dismiss() {
        report.set(Sentence.EMPTY);
    }
}
