package io.regmend.benchmark;

import io.regmend.automata.AutomatonKind;
import io.regmend.construction.Method;
import io.regmend.construction.Plan;
import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.ui.construction.ConstructionViewModel;
import io.regmend.ui.construction.DrawnSlide;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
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

/** A step of each construction on nearly 500 states, from the key to the pixels. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 10)
@Measurement(iterations = 1, time = 4)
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
public class ConstructionBenchmark {
    @Param({
        "NFA (a|b){98}",
        "SUBSETS (a|b)*a(a|b){7}c{200}",
        "MINIMISATION (a|b)*a(a|b){7}c{200}",
        "ELIMINATION (a|bc){60}d{130}"
    })
    public String task;

    private LiveWindow window;
    private ConstructionViewModel construction;

    @Setup
    public void open() {
        String[] parts = task.split(" ");
        window = new LiveWindow(new Document(parts[1], Dialects.JAVA, Mode.WHOLE_TEXT, List.of(), List.of()));
        construction = window.model.automaton().construction();
        window.until(
                () -> construction.open(
                        new Plan(Method.valueOf(parts[0]), AutomatonKind.THOMPSON, Method.NFA, List.of())),
                () -> construction.shown().getValue().isPresent());
    }

    @Setup(Level.Invocation)
    public void pause() throws InterruptedException {
        Thread.sleep(100);
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    /** A snapshot makes the frame's pixels at once, where the window would make them on another thread. */
    @Benchmark
    public void step() {
        Optional<DrawnSlide> before = construction.shown().getValue();
        window.until(
                construction::forward,
                () -> construction.shown().getValue() != before && window.scene.snapshot(null) != null);
    }
}
