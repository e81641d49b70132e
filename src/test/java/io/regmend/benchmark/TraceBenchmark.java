package io.regmend.benchmark;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.trace.Trace;
import java.util.Random;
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

/** The time to reach a random step of a 1,000,000-character trace, with its groups, in a 256 MB heap. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@State(Scope.Benchmark)
public class TraceBenchmark {
    private static final int LENGTH = 1_000_000;

    @Param({"(?:([ab]+)( |$))*", "[ab ]*a[ab ]{20}.*", "(?:(?=(\\w*))(.)\\2?)*", "[ab ]{1000000}"})
    public String pattern;

    private final Random random = new Random(1);
    private Trace trace;

    @Setup
    public void firstPass() {
        StringBuilder text = new StringBuilder();
        while (text.length() < LENGTH) {
            text.append(text.length() % 8 == 7 ? ' ' : random.nextBoolean() ? 'a' : 'b');
        }
        trace = Trace.of(
                new Matcher(Expression.parse(pattern, Dialects.JAVA), Mode.WHOLE_TEXT, Budget.unlimited()),
                text.toString());
        if (trace.lastStep() != LENGTH) {
            throw new IllegalStateException("the trace ends at step " + trace.lastStep());
        }
    }

    @Benchmark
    public int jump() {
        int step = random.nextInt(LENGTH + 1);
        return trace.step(step).paths().size() + trace.groups(step).size();
    }
}
