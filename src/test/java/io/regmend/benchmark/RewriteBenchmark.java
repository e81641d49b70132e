package io.regmend.benchmark;

import io.regmend.limits.Budget;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.choice.NormalForm;
import io.regmend.rewrite.prefix.Prefixes;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Both panels on a pattern of 200 characters, and the normal form of 1,000 words of which one is empty. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class RewriteBenchmark {
    private final Focus pattern = focus("(\\d|\\d{2}|\\d{3})(?:\\.\\d{1,3}){3} - ([a-z][a-z0-9_]*|-|) "
            + "\\[(\\d{2})/(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug)/(\\d{4})\\] "
            + "\"(GET|POST|PUT) (/[\\w./-]*|/) HTTP/1\\.(1|0)\" (5|4|3|2|1)\\d\\d (\\d|\\d+|-)");
    private final Focus words =
            focus(IntStream.range(0, 999).mapToObj(i -> "word" + i + "|").collect(Collectors.joining()));

    @Benchmark
    public List<Object> prefixes() {
        return List.of(
                Prefixes.of(pattern, false, Budget.unlimited()),
                Prefixes.complete(pattern, "10.0.0.1 - guest [01/Sep", Budget.unlimited()));
    }

    @Benchmark
    public NormalForm normalForm() {
        return NormalForm.of(pattern, Budget.unlimited());
    }

    @Benchmark
    public NormalForm thousandWords() {
        return NormalForm.of(words, Budget.unlimited());
    }

    private static Focus focus(String source) {
        return Focus.whole(Expression.parse(source, Dialects.JAVA));
    }
}
