package io.regmend.derive;

import io.regmend.limits.Budget;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import java.util.List;
import java.util.stream.Collectors;

/** Short ways to make a matcher and to read its answers. */
final class Matchers {
    private Matchers() {}

    static Matcher whole(String source) {
        return fresh(Expression.parse(source, Dialect.JAVA), Mode.WHOLE_TEXT);
    }

    static Matcher search(String source) {
        return fresh(Expression.parse(source, Dialect.JAVA), Mode.SEARCH);
    }

    static Matcher textbook(String source) {
        return fresh(Expression.parse(source, Dialect.TEXTBOOK), Mode.WHOLE_TEXT);
    }

    /** A matcher that steps plainly until it has seen some hundred characters. */
    static Matcher fresh(Expression expression, Mode mode) {
        return new Matcher(expression, mode, Budget.unlimited());
    }

    /** A matcher that has seen enough text to cache its states. */
    static Matcher warm(Expression expression, Mode mode) {
        Matcher matcher = fresh(expression, mode);
        for (int i = 0; i < 70 && !expression.hasBackreferences(); i++) {
            matcher.matches("#a#b");
        }
        return matcher;
    }

    static List<Integer> numbers(List<Label> labels) {
        return labels.stream().map(Label::number).toList();
    }

    /** Matches apart by semicolons, each as the spans of its groups: {@code 0-2 - 1-2} where group 1 took no part. */
    static String spans(List<Match> matches) {
        return matches.stream()
                .map(match -> match.groups().stream()
                        .map(group -> group.map(s -> s.start() + "-" + s.end()).orElse("-"))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
    }
}
