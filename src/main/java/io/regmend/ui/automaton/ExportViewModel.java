package io.regmend.ui.automaton;

import io.regmend.exchange.GraphFormat;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.UnwritableException;
import io.regmend.layout.Drawing;
import io.regmend.ui.model.Lane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Writes the automaton as it is shown, with its trap state and its dragged states, off the UI thread. */
public final class ExportViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final ObservableValue<Shown> shown;
    private final Threads threads;
    private final ObjectProperty<Sentence> report = new SimpleObjectProperty<>(Sentence.EMPTY);

    ExportViewModel(ObservableValue<Shown> shown, Threads threads) {
        this.shown = shown;
        this.threads = threads;
        shown.subscribe((before, now) -> dismiss());
    }

    public ObservableValue<Optional<Drawing>> drawing() {
        return shown.map(Shown::drawing);
    }

    /** What was last exported, until it is dismissed or the picture changes. */
    public ObservableValue<Sentence> report() {
        return report;
    }

    public void save(Path file, GraphFormat format, Consumer<Sentence> failed) {
        drawing()
                .getValue()
                .ifPresent(now -> save(file, () -> format.write(now).getBytes(StandardCharsets.UTF_8), failed));
    }

    /** Each file gets a lane of its own, so that a second export does not cancel the first. */
    void save(Path file, Supplier<byte[]> content, Consumer<Sentence> failed) {
        new Lane(threads)
                .run(
                        budget -> write(file, content.get()),
                        failure -> failure.ifPresentOrElse(
                                failed, () -> report.set(WORDS.sentence("export.saved", file.getFileName()))),
                        failed);
    }

    void copied() {
        report.set(WORDS.sentence("export.copied"));
    }

    void dismiss() {
        report.set(Sentence.EMPTY);
    }

    private static Optional<Sentence> write(Path file, byte[] content) {
        try {
            OutputFile.write(file, content);
            return Optional.empty();
        } catch (UnwritableException e) {
            return Optional.of(Sentence.plain(e.getMessage()));
        }
    }
}
