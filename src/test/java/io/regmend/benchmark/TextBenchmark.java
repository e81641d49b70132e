package io.regmend.benchmark;

import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.testing.Dialects;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.ScrollBar;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The real window, drawn in memory, on a long text and in a 512 MB heap. Each time ends with the frame that has the result. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 15)
@Measurement(iterations = 2, time = 3)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "-Xmx512m",
            "-Dglass.platform=Monocle",
            "-Dmonocle.platform=Headless",
            "-Dheadless.geometry=1600x1000-32",
            "-Dprism.order=sw"
        })
@State(Scope.Benchmark)
public class TextBenchmark {
    @Param({"1000000", "10000000"})
    public int size;

    private final Random random = new Random(1);
    private WindowViewModel model;
    private LiveWindow window;
    private String log;
    private int turn;

    @Setup
    public void open() {
        log = Logs.of(size);
        window = new LiveWindow(
                new Document(Logs.FIELDS, Dialects.JAVA, Mode.SEARCH, List.of(), List.of()).withText(log));
        model = window.model;
        untilDrawn(() -> {});
    }

    /** The pause between two keys of a quick typist, which is not timed. */
    @Setup(Level.Invocation)
    public void pause() throws InterruptedException {
        Thread.sleep(150);
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    @Benchmark
    public void keystrokeInThePattern() {
        untilDrawn(() -> model.pattern().type(turn++ % 2 == 0 ? Logs.FIELDS + "\\n" : Logs.FIELDS));
    }

    @Benchmark
    public void keystrokeInTheText() {
        untilDrawn(
                () -> model.text().edit(turn++ % 2 == 0 ? TextEdit.insert(3, "0") : TextEdit.delete(new Span(3, 4))));
    }

    @Benchmark
    public void jumpWithTheScrollBar() {
        untilDrawn(() -> ((ScrollBar) window.scene.lookup("#text-position")).setValue(random.nextInt(size - 10_000)));
    }

    @Benchmark
    public void openTheText() {
        String other = "0".repeat(turn++ % 2 + 1) + log + turn;
        untilDrawn(() -> model.text()
                .edit(new TextEdit(new Span(0, model.text().text().getValue().length()), other)));
    }

    /** Each keystroke moves the end of the first match, which is in view. */
    private boolean isShown() {
        Document document = model.editor().document();
        int end = document.text().indexOf('\n') + (document.pattern().equals(Logs.FIELDS) ? 0 : 1);
        return model.text()
                .highlights(new Span(0, 2_000))
                .contains(Highlight.of(new Span(0, end), Highlight.Kind.MATCH));
    }

    /** Waits for the first layout in which the new highlights are placed. */
    private void untilDrawn(Runnable action) {
        window.until(action, this::isShown);
    }
}
