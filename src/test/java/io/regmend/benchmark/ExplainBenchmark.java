package io.regmend.benchmark;

import io.regmend.explain.Explanation;
import io.regmend.explain.pitfall.Finding;
import io.regmend.explain.risk.Risk;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.rewrite.Focus;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The explanation with the pitfalls, and the backtracking risk, of a pattern of 200 characters. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class ExplainBenchmark {
    private final Expression expression = Expression.parse(FixBenchmark.LOG_LINE, Dialects.JAVA);

    @Benchmark
    public List<Object> wordsAndPitfalls() {
        return List.of(
                Explanation.of(Focus.whole(expression)), Finding.in(expression, Mode.WHOLE_TEXT, Budget.unlimited()));
    }

    @Benchmark
    public Risk risk() {
        return Risk.of(expression, Mode.WHOLE_TEXT, Budget.unlimited());
    }
}
