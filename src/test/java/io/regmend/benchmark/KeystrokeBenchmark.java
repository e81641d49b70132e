package io.regmend.benchmark;

import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.ui.Answers;
import io.regmend.ui.Desk;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.Threads;
import io.regmend.ui.wiring.Surroundings;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.Document;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * From a keystroke in a 200-character pattern to the verdicts of 50 examples, the diagnosis and the marks in the
 * pattern. It goes through the view models on real worker threads, with the search for fixes running beside it as it
 * does in the window. Drawing is not included.
 */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
@State(Scope.Thread)
public class KeystrokeBenchmark {
    /** 199 characters. Each keystroke types or erases one more. */
    private static final String LOG_LINE =
            "(\\d{1,3}\\.){3}\\d{1,3} - [a-z][\\w.-]* \\[\\d{2}/(Jan|Feb|Mar|Apr|May|Jun)/\\d{4}"
                    + "(:\\d{2}){3} [+-]\\d{4}\\] \"(GET|POST|PUT|HEAD) (/[\\w.%-]*)+(\\?\\w+=\\w*(&\\w+=\\w*)*)? "
                    + "HTTP/1\\.[01]\" [1-5]\\d\\d (-|\\d+) [a-z]+ \\d+";

    private static final int COLUMNS = 24;

    private final BlockingQueue<Runnable> uiQueue = new LinkedBlockingQueue<>();
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private WindowViewModel window;

    @Setup
    public void open() {
        if (LOG_LINE.length() != 199) {
            throw new IllegalStateException("the pattern has " + LOG_LINE.length() + " characters");
        }
        Document document =
                new Document(LOG_LINE, Dialects.JAVA, Mode.WHOLE_TEXT, lines(40, "GET"), lines(10, "FETCH"));
        Folders folders = Desk.scratch();
        window = WindowViewModel.of(
                Work.untitled(document),
                Recovery.in(folders),
                new Surroundings(Desk.inTheory(), folders, new Threads(workers, uiQueue::add), new Answers()));
    }

    @TearDown
    public void close() {
        workers.shutdown();
    }

    @Benchmark
    public void keystroke(Blackhole screen) throws InterruptedException {
        boolean erase = window.editor().document().pattern().length() > LOG_LINE.length();
        window.pattern().type(erase ? LOG_LINE : LOG_LINE + "s");
        while (window.status().busy().getValue()) {
            uiQueue.take().run();
        }
        for (Side side : Side.values()) {
            for (int index = 0; index < window.examples().lists().texts(side).size(); index++) {
                screen.consume(window.examples().row(new ExampleSlot(side, index), COLUMNS));
            }
        }
        screen.consume(window.diagnosis().line().getValue());
        screen.consume(window.pattern().picture().getValue());
    }

    /** Half of the lines end in a unit, so that some fail, at their very end, with either pattern. */
    private static List<String> lines(int count, String method) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        "192.0.2.%d - user%d [%02d/Mar/2024:13:55:%02d +0100] \"%s /shop/item-%d.html?page=%d HTTP/1.1\" 200 %d took %d%s"
                                .formatted(i, i, i % 28 + 1, i, method, i, i, 1000 + i, i, i % 2 == 0 ? "s" : ""))
                .toList();
    }
}
