package io.regmend.repair;

import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.literal.CallReach;
import io.regmend.syntax.literal.CodeWriter;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** A pattern, and the texts that it should and should not match. */
public record Problem(String pattern, Dialect dialect, Mode mode, List<String> accept, List<String> reject) {
    public Problem {
        Limit.EXAMPLES.check((long) accept.size() + reject.size());
        accept = List.copyOf(accept);
        reject = List.copyOf(reject);
    }

    public Setting setting() {
        return new Setting(dialect, mode);
    }

    /** The texts that stand on both sides. While there is one, no pattern passes. */
    public List<String> contradictions() {
        return accept.stream()
                .filter(new HashSet<>(reject)::contains)
                .distinct()
                .toList();
    }

    /** Each example once, those that should match first. */
    public List<Example> examples() {
        return Stream.concat(
                        accept.stream().map(text -> new Example(text, true)),
                        reject.stream().map(text -> new Example(text, false)))
                .distinct()
                .toList();
    }

    /** What it takes to write it as code. */
    public CodeWriter.Use use() {
        CallReach reach = mode == Mode.SEARCH ? CallReach.ANYWHERE : CallReach.WHOLE_TEXT;
        return new CodeWriter.Use(pattern, dialect.flags(), reach, accept, reject);
    }
}
