package io.regmend.repair.rank;

import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.repair.Example;
import io.regmend.syntax.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices a fix after which a group captures only a part of its field. In "key-pair", the group may take "key" while
 * "pair" is matched outside all groups. The field then <em>spills</em> out of the group.
 *
 * @param missed texts that the old pattern failed
 * @param matched texts that it matched; if a group spills in those too, that is how the author meant it
 */
record Spills(List<String> missed, List<String> matched) {
    private static final String JOINERS = ".-_/";
    private static final int MOST_MISSED = 16;
    private static final int MOST_MATCHED = 3;

    static Spills of(List<Example> failing, List<Example> passing) {
        return new Spills(wanted(failing, MOST_MISSED), wanted(passing, MOST_MATCHED));
    }

    boolean areCausedBy(Matcher fix) {
        return !matched.isEmpty()
                && fix.expression().syntax().groupCount() > 0
                && !spilling(fix, matched).containsAll(spilling(fix, missed));
    }

    private static List<String> wanted(List<Example> examples, int most) {
        return examples.stream()
                .filter(example -> example.shouldMatch() && example.text().length() <= Probes.LONGEST_MODEL)
                .map(Example::text)
                .limit(most)
                .toList();
    }

    private static Set<Integer> spilling(Matcher fix, List<String> texts) {
        return texts.stream()
                .flatMap(text -> fix.find(text).stream().flatMap(match -> spilling(match, text)))
                .collect(Collectors.toSet());
    }

    private static Stream<Integer> spilling(Match match, String text) {
        return groups(match)
                .boxed()
                .filter(group -> match.group(group)
                        .filter(span -> !span.isEmpty())
                        .filter(span -> goesOn(match, text, span, span.end(), 1)
                                || goesOn(match, text, span, span.start() - 1, -1))
                        .isPresent());
    }

    /** Whether a sign joins a capture to a word that no group takes. A capture with that sign in it is a list's item. */
    private static boolean goesOn(Match match, String text, Span capture, int sign, int direction) {
        int beyond = sign + direction;
        return sign > 0
                && sign < text.length() - 1
                && JOINERS.indexOf(text.charAt(sign)) >= 0
                && Character.isLetter(text.charAt(sign - 1))
                && Character.isLetter(text.charAt(sign + 1))
                && capture.of(text).indexOf(text.charAt(sign)) < 0
                && match.span().contains(beyond)
                && groups(match)
                        .noneMatch(group -> match.group(group)
                                .filter(span -> span.contains(beyond))
                                .isPresent());
    }

    private static IntStream groups(Match match) {
        return IntStream.rangeClosed(1, match.groupCount());
    }
}
