package io.regmend.testing;

import io.regmend.match.Match;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The answers of java.util.regex, in Regmend's types. */
public final class Jdk {
    private Jdk() {}

    public static Pattern compile(String source, Dialect dialect) {
        return Pattern.compile(
                source, dialect.flags().stream().mapToInt(Jdk::bit).sum());
    }

    /** The match of the whole text, if there is one. */
    public static List<Match> whole(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.matches() ? List.of(match(matcher)) : List.of();
    }

    public static List<Match> findAll(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(Jdk::match).toList();
    }

    private static Match match(MatchResult result) {
        return Matchers.match(IntStream.rangeClosed(0, result.groupCount())
                .mapToObj(group -> Optional.of(new Span(result.start(group), result.end(group)))
                        .filter(span -> span.start() >= 0))
                .toList());
    }

    private static int bit(Flag flag) {
        return switch (flag) {
            case IGNORE_CASE -> Pattern.CASE_INSENSITIVE;
            case MULTILINE -> Pattern.MULTILINE;
            case DOT_ALL -> Pattern.DOTALL;
            case COMMENTS -> Pattern.COMMENTS;
            case UNICODE_CASE -> Pattern.UNICODE_CASE;
            case UNICODE_CLASSES -> Pattern.UNICODE_CHARACTER_CLASS;
            case STICKY, UNICODE, ASCII, UNICODE_SETS, UNICODE_PROPERTIES, UNGREEDY ->
                throw new IllegalArgumentException("Java has no flag " + flag);
            case UNIX_LINES -> Pattern.UNIX_LINES;
        };
    }
}
