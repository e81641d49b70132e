package io.regmend.benchmark;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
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

/** The time to the whole list of fixes. */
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

    /** One slip with 50 examples; 10,000 lines that fail at four places; a list of 1,000 keywords that lacks one. */
    @Param({"slip", "log", "keywords"})
    public String kind;

    private Problem problem;

    @Setup
    public void pose() {
        Random random = new Random(1);
        problem = switch (kind) {
            case "slip" ->
                problemOf(
                        LOG_LINE.replace("0-9_]", "0-9]"),
                        Stream.generate(() -> line(random)).limit(35),
                        Stream.generate(() -> line(random).replace("] ", "]")).limit(15));
            case "log" ->
                problemOf(
                        LOG_LINE.replace("0-9_]", "0-9]")
                                .replace("|Oct", "")
                                .replace("POST|", "")
                                .replace("=&]+)?", "=&]+)"),
                        Stream.generate(() -> line(random)).limit(10_000),
                        Stream.empty());
            default ->
                problemOf(
                        Stream.generate(() -> word(random))
                                .distinct()
                                .limit(1_000)
                                .collect(Collectors.joining("|", "(", ")")),
                        Stream.of("zebra"),
                        Stream.empty());
        };
        if (fixes().list().get(0).standing() == Fix.Standing.LAST_RESORT) {
            throw new IllegalStateException("no fix was found for " + kind);
        }
    }

    @Benchmark
    public Fixes fixes() {
        return Strategy.BEST.find(problem, 5, Budget.unlimited());
    }

    private static Problem problemOf(String pattern, Stream<String> accept, Stream<String> reject) {
        return new Problem(pattern, Dialects.JAVA, Mode.WHOLE_TEXT, accept.toList(), reject.toList());
    }

    private static String word(Random random) {
        return random.ints(4 + random.nextInt(6), 'a', 'y')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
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
