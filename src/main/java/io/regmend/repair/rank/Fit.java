package io.regmend.repair.rank;

import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.repair.Features;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures how well a fix fits the texts that it was made for. A fix can pass by accident: a group may capture nothing,
 * a number may be cut in two, or a search may match only a small part of the text.
 */
final class Fit {
    private Fit() {}

    static Features of(Matcher fix, List<String> texts) {
        Features sum = Features.NONE;
        for (String text : texts) {
            sum = sum.and(fix.find(text)
                    .map(match -> of(match, text, fix.expression().syntax().groupNames(), 1.0 / texts.size()))
                    .orElse(Features.NONE));
        }
        return sum;
    }

    private static Features of(Match match, String text, List<String> names, double share) {
        List<Optional<Span>> groups = IntStream.rangeClosed(1, match.groups().size() - 1)
                .mapToObj(match.groups()::get)
                .toList();
        Set<Integer> edges = Stream.concat(
                        Stream.of(match.span()), groups.stream().flatMap(Optional::stream))
                .flatMap(span -> Stream.of(span.start(), span.end()))
                .collect(Collectors.toSet());
        boolean named = !names.stream().allMatch(String::isEmpty);
        return Features.NONE
                .with(
                        "fit.cuts",
                        share
                                * edges.stream()
                                        .filter(edge -> TextToken.cuts(text, edge))
                                        .count())
                .with(
                        "fit.stopsInField",
                        share
                                * Stream.of(
                                                match.span().start() - 1,
                                                match.span().end())
                                        .filter(at -> joins(text, at))
                                        .count())
                .with(
                        "fit.startsInNumber",
                        joins(text, match.span().start() - 1)
                                        && Character.isDigit(
                                                text.charAt(match.span().start() - 2))
                                        && Character.isDigit(
                                                text.charAt(match.span().start()))
                                ? share
                                : 0)
                .with(
                        "fit.emptyGroups",
                        share
                                * groups.stream()
                                        .flatMap(Optional::stream)
                                        .filter(Span::isEmpty)
                                        .count())
                .with(
                        named ? "fit.unsetNamed" : "fit.unsetGroups",
                        share
                                * Math.log1p((double) groups.stream()
                                        .filter(Optional::isEmpty)
                                        .count()))
                .with(
                        "fit.leftOut",
                        share * Math.log((text.length() + 1.0) / (match.span().length() + 1)))
                .with("fit.leavesTail", match.span().end() < text.length() ? share : 0);
    }

    /** Whether a dot, dash or underscore stands there between two words or numbers. */
    private static boolean joins(String text, int at) {
        return at > 0
                && at < text.length() - 1
                && ".-_".indexOf(text.charAt(at)) >= 0
                && !TextToken.separates(text.charAt(at - 1))
                && !TextToken.separates(text.charAt(at + 1));
    }
}
