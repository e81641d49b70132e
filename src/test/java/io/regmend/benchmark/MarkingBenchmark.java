package io.regmend.benchmark;

import io.regmend.classroom.AnswerSheet;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.Marking;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.testing.Dialects;
import io.regmend.testing.RandomPatterns;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One verdict, and 500 different random answers marked with hints, for "an odd number of b". */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class MarkingBenchmark {
    private final Exercise exercise = new Exercise(
            "", new Setting(Dialects.JAVA.withAlphabet("ab"), Mode.WHOLE_TEXT), List.of(), List.of(), "a*b(a|ba*b)*");
    private final List<AnswerSheet.Answer> answers = Stream.generate(new RandomPatterns(new Random(1))::source)
            .filter(source -> source.length() > 8 && source.length() < 40)
            .distinct()
            .limit(500)
            .map(source -> new AnswerSheet.Answer("", source))
            .toList();

    @Benchmark
    public Judgement verdict() {
        return Judge.of(exercise, "(a*ba*b)*a*b(a|aa)*", Budget.unlimited());
    }

    @Benchmark
    public Marking wholeClass() {
        return Marking.of(exercise, answers, Budget.unlimited(), done -> {});
    }
}
