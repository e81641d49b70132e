package io.regmend.benchmark;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.marking.AnswerSheet;
import io.regmend.classroom.marking.ClassAnswers;
import io.regmend.classroom.marking.SetMarking;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One verdict, and 300 students on five questions with hints. Their 1,500 answers are random, and no two are alike. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class MarkingBenchmark {
    private final Exercise exercise =
            Exercise.of("a*b(a|ba*b)*", new Setting(Dialects.JAVA.withAlphabet("ab"), Mode.WHOLE_TEXT));
    private final List<Exercise> set = Stream.of("a*b(a|ba*b)*", "(a|b)*bab(a|b)*", "(ab|ba)*", "a*ba*ba*", "(b|ab)*a?")
            .map(target -> Exercise.of(target, exercise.setting()))
            .toList();
    private final ClassAnswers answers = answers();

    private static ClassAnswers answers() {
        Random random = new Random(1);
        List<AnswerSheet.Answer> all = Stream.generate(() -> pattern(random, 4))
                .filter(source -> source.length() > 8 && source.length() < 30)
                .distinct()
                .limit(1_500)
                .map(source -> new AnswerSheet.Answer("", source))
                .toList();
        return ClassAnswers.of(
                IntStream.range(0, 5)
                        .mapToObj(question -> all.subList(300 * question, 300 * (question + 1)))
                        .toList(),
                List.of());
    }

    /** Of the operators that a first course has. */
    private static String pattern(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0 -> List.of("a", "b", "a*", "b*").get(random.nextInt(4));
            case 1 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")";
            case 2 -> "(" + pattern(random, depth - 1) + ")*";
            default -> pattern(random, depth - 1) + pattern(random, depth - 1);
        };
    }

    @Benchmark
    public Judgement verdict() {
        return Judge.of(exercise, "(a*ba*b)*a*b(a|aa)*", Budget.unlimited());
    }

    @Benchmark
    public SetMarking wholeClass() {
        return SetMarking.of(set, answers, Budget.unlimited(), share -> {});
    }
}
