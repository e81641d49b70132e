package io.regmend.repair.rank;

import io.regmend.match.Matcher;
import io.regmend.repair.locate.TextToken;
import java.util.List;
import java.util.stream.Stream;

/**
 * Copies of the failing examples, with nonsense put in at the place where they fail.
 *
 * <p>An edit that really mends the place still rejects these texts. An edit that only stops checking the place accepts
 * them. This exposes edits that pass many examples cheaply by being too loose.
 */
public final class NonsenseTexts {
    private static final int MOST_MODELS = 6;
    private static final int LONGEST_MODEL = 400;
    private static final String JUNK = "~¬";

    private final List<String> texts;

    public NonsenseTexts(Matcher original, List<String> missed) {
        texts = missed.stream()
                .filter(text -> text.length() <= LONGEST_MODEL)
                .limit(MOST_MODELS)
                .flatMap(text -> {
                    int at = original.failurePosition(text).orElse(0);
                    String head = text.substring(0, at);
                    String rest = text.substring(at);
                    int token = TextToken.in(rest).stream()
                            .limit(2)
                            .mapToInt(next -> next.text().length())
                            .sum();
                    return Stream.of(
                            head + JUNK + rest, head + JUNK + rest.substring(token), head + " " + JUNK + " " + JUNK);
                })
                .toList();
    }

    /** Whether a pattern accepts a text that has nothing in common with any example. */
    public static boolean passes(Matcher matcher) {
        return matcher.matches(JUNK + " " + JUNK) || matcher.matches("zq zq");
    }

    /** The share of the nonsense texts that a pattern matches, from 0 to 1. */
    public double shareAcceptedBy(Matcher matcher) {
        return texts.stream().filter(matcher::matches).count() / Math.max(1.0, texts.size());
    }
}
