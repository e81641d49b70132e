package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A match, with what each group captured. Group 0 is the match itself. */
public record Match(List<Optional<Span>> groups) {
    static Match of(Captures captures) {
        return new Match(IntStream.range(0, captures.size())
                .mapToObj(captures.reported()::span)
                .toList());
    }

    public Span span() {
        return groups.get(0).orElseThrow();
    }
}
