package io.regmend.benchmark;

import io.regmend.match.Match;
import io.regmend.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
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

/** All matches of 1 MB of log lines with their groups, beside java.util.regex. Each compiles the pattern inside the timing. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@State(Scope.Benchmark)
public class FindBenchmark {
    /** What people take out of logs. */
    public enum Taken {
        FIELDS(Logs.FIELDS),
        DATE("(\\d{4})-(\\d\\d)-(\\d\\d)"),
        PAIRS("(\\w+)=(\\S+)"),
        WORDS("\\b([A-Za-z]\\w+)\\b"),
        BRACKETED("\\[(.*?)\\]"),
        REPEATED_WORD("\\b(\\w+) \\1\\b");

        private final String pattern;

        Taken(String pattern) {
            this.pattern = pattern;
        }
    }

    @Param
    public Taken taken;

    private final String text = Logs.of(1_000_000);

    @Setup
    public void compare() {
        if (!regmend().equals(javaUtilRegex()) || regmend().isEmpty()) {
            throw new IllegalStateException("the matches of " + taken.pattern + " differ");
        }
    }

    @Benchmark
    public List<Match> regmend() {
        return Matchers.search(taken.pattern).findAll(text, Integer.MAX_VALUE);
    }

    @Benchmark
    public List<Match> javaUtilRegex() {
        java.util.regex.Matcher matcher =
                java.util.regex.Pattern.compile(taken.pattern).matcher(text);
        List<Match> matches = new ArrayList<>();
        while (matcher.find()) {
            int[] bounds = new int[2 * matcher.groupCount() + 2];
            for (int group = 0; group <= matcher.groupCount(); group++) {
                bounds[2 * group] = matcher.start(group);
                bounds[2 * group + 1] = matcher.end(group);
            }
            matches.add(new Match(bounds));
        }
        return matches;
    }
}
