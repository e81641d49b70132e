package io.regmend.testing;

import io.regmend.limits.Budget;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short ways to make a matcher and to read its answers. */
public final class Matchers {
    private Matchers() {}

    public static Matcher whole(String source) {
        return fresh(Expression.parse(source, Dialects.JAVA), Mode.WHOLE_TEXT);
    }

    public static Matcher search(String source) {
        return fresh(Expression.parse(source, Dialects.JAVA), Mode.SEARCH);
    }

    public static Matcher textbook(String source) {
        return fresh(Expression.parse(source, Dialects.TEXTBOOK), Mode.WHOLE_TEXT);
    }

    /** A matcher that steps plainly until it has seen some hundred characters. */
    public static Matcher fresh(Expression expression, Mode mode) {
        return new Matcher(expression, mode, Budget.unlimited());
    }

    /** A matcher that has seen enough text to cache its states. */
    public static Matcher warm(Expression expression, Mode mode) {
        Matcher matcher = fresh(expression, mode);
        for (int i = 0; i < 70 && !expression.hasBackreferences(); i++) {
            matcher.matches("#a#b");
        }
        return matcher;
    }

    public static List<Integer> numbers(List<Label> labels) {
        return labels.stream().map(Label::number).toList();
    }

    /** Matches apart by semicolons, each as the spans of its groups: {@code 0-2 - 1-2} where group 1 took no part. */
    public static String spans(List<Match> matches) {
        return matches.stream()
                .map(match -> match.groups().stream()
                        .map(group -> group.map(s -> s.start() + "-" + s.end()).orElse("-"))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
    }

    /** A match with these groups, from group 0 on. */
    public static Match match(List<Optional<Span>> groups) {
        return new Match(groups.stream()
                .map(group -> group.orElse(Span.at(-1)))
                .flatMapToInt(span -> IntStream.of(span.start(), span.end()))
                .toArray());
    }
}
