package io.regmend.benchmark;

import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.Strategy;
import io.regmend.syntax.Dialect;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to the first fix, and to the whole list, for one slip in a 200-character pattern with 50 examples. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 2, time = 2)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@State(Scope.Benchmark)
public class FixBenchmark {
    static final String LOG_LINE = "(\\d{1,3}(?:\\.\\d{1,3}){3}) - ([a-z][a-z0-9_]*|-) "
            + "\\[(\\d{2})/(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)/(\\d{4})\\] "
            + "\"(GET|POST|PUT|DELETE) (/[\\w./-]*)(\\?[\\w=&]+)? HTTP/1\\.[01]\" ([1-5]\\d\\d) (\\d+|-)";

    /** What was meant, and what was typed in its place. */
    @Param({"0-9_]>0-9]", "=&]+)?>=&]+)", "(\\d+|>(\\d|", "HTTP/>HTP/"})
    public String slip;

    private Problem problem;

    @Setup
    public void slipUp() {
        Random random = new Random(1);
        List<String> accept = Stream.generate(() -> line(random)).limit(35).toList();
        List<String> reject =
                Stream.generate(() -> line(random).replace("] ", "]")).limit(15).toList();
        String[] meantAndTyped = slip.split(">");
        problem = new Problem(
                LOG_LINE.replace(meantAndTyped[0], meantAndTyped[1]), Dialect.JAVA, Mode.WHOLE_TEXT, accept, reject);
        if (!firstFix().pattern().equals(LOG_LINE)) {
            throw new IllegalStateException(
                    "the first fix does not undo the slip: " + firstFix().pattern());
        }
    }

    @Benchmark
    public Fix firstFix() {
        return Strategy.BEST.find(problem, 1, Budget.unlimited()).list().get(0);
    }

    @Benchmark
    public Fixes fiveFixes() {
        return Strategy.BEST.find(problem, 5, Budget.unlimited());
    }

    private static String line(Random random) {
        return "192.0.2.%d - %s [%02d/%s/2025] \"%s /shop/item-%d.html%s HTTP/1.1\" %d %d"
                .formatted(
                        random.nextInt(256),
                        List.of("-", "guest", "web_2", "a_b_c").get(random.nextInt(4)),
                        1 + random.nextInt(28),
                        random.nextBoolean() ? "Mar" : "Oct",
                        random.nextBoolean() ? "GET" : "POST",
                        random.nextInt(1000),
                        random.nextBoolean() ? "?page=" + random.nextInt(9) : "",
                        200 + random.nextInt(300),
                        random.nextInt(20_000));
    }
}
