package io.regmend.benchmark;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Laying out fragment NFAs: 49 and 499 states with nearly three edges each, and 51 states with 1,275 edges. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class LayoutBenchmark {
    @Param({"((a|b)*c){16}", "((a|b)*c){166}", "(a?){50}"})
    public String pattern;

    private Automaton automaton;

    @Setup
    public void build() {
        automaton = AutomatonKind.FRAGMENTS.build(Expression.parse(pattern, Dialects.JAVA), false, Budget.unlimited());
    }

    @Benchmark
    public Drawing layOut() {
        return Drawing.of(automaton, Set.of(), Budget.unlimited());
    }
}
