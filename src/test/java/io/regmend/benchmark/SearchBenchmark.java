package io.regmend.benchmark;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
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

/**
 * A yes or no on 1 MB of log lines whose only match is in the last one, beside java.util.regex and RE2/J. Each engine
 * compiles the pattern inside the timing, so Regmend starts with no cached states.
 */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@State(Scope.Benchmark)
public class SearchBenchmark {
    private static final int SIZE = 1_000_000;

    /** What people search logs for. */
    public enum Sought {
        EMAIL("[\\w.%+-]+@[\\w.-]+\\.[A-Za-z]{2,}", "root@example.net"),
        UUID("[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", "123e4567-e89b-42d3-a456-556642440000"),
        PHONE("\\(?\\d{3}\\)?[ .-]\\d{3}[ .-]\\d{4}", "(202) 555-0143"),
        KEYWORDS("(?i)\\b(?:error|severe|crashed|abort(?:ed)?)\\b", "Aborted"),
        STACK_FRAME("at (?:[a-z]\\w*\\.)+[A-Z]\\w*\\.\\w+\\(", "at io.shop.Cart.total("),
        SLOW_REQUEST("(?m)^.*took \\d{5,} ms$", "checkout took 31000 ms"),
        ACRONYM("[A-Z]{5,}s?", "HTTPS"),
        PHRASE("out of memory", "out of memory");

        private final String pattern;
        private final String example;

        Sought(String pattern, String example) {
            this.pattern = pattern;
            this.example = example;
        }
    }

    @Param
    public Sought sought;

    private String text;

    @Setup
    public void writeLog() {
        Random random = new Random(1);
        List<String> words = List.of(
                "user session opened closed cart item price of at the Order Stock cache out (retry) v3.2".split(" "));
        StringBuilder log = new StringBuilder();
        while (log.length() < SIZE) {
            log.append("2025-03-%02d %02d:%02d INFO [worker-%d]"
                    .formatted(1 + random.nextInt(28), random.nextInt(24), random.nextInt(60), random.nextInt(8)));
            random.ints(6, 0, words.size()).forEach(word -> log.append(' ').append(words.get(word)));
            log.append(" took ").append(random.nextInt(900)).append(" ms\n");
        }
        text = log.toString();
        boolean early = regmend() || javaUtilRegex();
        text += sought.example + "\n";
        if (early || !regmend() || !javaUtilRegex() || !re2j()) {
            throw new IllegalStateException("only the last line may match " + sought.pattern);
        }
    }

    @Benchmark
    public boolean regmend() {
        return new Matcher(Expression.parse(sought.pattern, Dialects.JAVA), Mode.SEARCH, Budget.unlimited())
                .matches(text);
    }

    @Benchmark
    public boolean javaUtilRegex() {
        return Pattern.compile(sought.pattern).matcher(text).find();
    }

    @Benchmark
    public boolean re2j() {
        return com.google.re2j.Pattern.compile(sought.pattern).matcher(text).find();
    }
}
