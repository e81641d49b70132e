package io.regmend.benchmark;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.concurrent.TimeUnit;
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

/** Searches that take a backtracking engine quadratic or exponential time: ten times the text, ten times the time. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@State(Scope.Benchmark)
public class GrowthBenchmark {
    @Param({"(x+x+)+[yz]", "(?:(?=x*$)x)*[yz]", "(?<=^x*)x[yz]", "(?>x+)[yz]"})
    public String pattern;

    @Param({"100000", "1000000"})
    public int length;

    private String text;

    @Setup
    public void write() {
        text = "x".repeat(length);
    }

    @Benchmark
    public boolean search() {
        return new Matcher(Expression.parse(pattern, Dialects.JAVA), Mode.SEARCH, Budget.unlimited()).matches(text);
    }
}
