package io.regmend.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From the image in {@code target/dist}: the time until the first fix is drawn, beside that for an empty JavaFX window, and that of
 * {@code regmend debug}. It needs Linux, a display, and an image that has been started once.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 7)
@Fork(1)
@State(Scope.Benchmark)
public class StartBenchmark {
    private static final Path LIB = Path.of("target/dist/Regmend/lib").toAbsolutePath();

    @Benchmark
    public String firstFix() throws IOException {
        return untilDrawn("regmend", ".fix-card");
    }

    @Benchmark
    public String emptyWindow() throws IOException {
        return untilDrawn("empty", ".label");
    }

    @Benchmark
    public String debug() throws IOException {
        return firstLine(LIB.resolveSibling("regmend").toString(), "debug", "[a-z]+(-\\d+)?\\.(png|jpg)", "cat-7.jpeg");
    }

    private static String untilDrawn(String window, String selector) throws IOException {
        return firstLine(
                LIB + "/runtime/bin/java",
                "@" + LIB + "/java-options.txt",
                "-XX:SharedArchiveFile=" + LIB + "/classes.jsa",
                "--add-exports=javafx.graphics/com.sun.javafx.tk=ALL-UNNAMED",
                "-cp",
                LIB + "/app/regmend.jar:target/test-classes",
                Startup.class.getName(),
                window,
                selector);
    }

    private static String firstLine(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment()
                .put("XDG_STATE_HOME", LIB.resolve("../../state").normalize().toString());
        Process process = builder.start();
        try {
            return Objects.requireNonNull(process.inputReader().readLine());
        } finally {
            process.destroyForcibly();
        }
    }
}
