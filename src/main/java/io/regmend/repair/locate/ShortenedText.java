package io.regmend.repair.locate;

import io.regmend.match.Matcher;

/** Shortens a long failing text, so that it can be aligned. The shorter text fails in the same way. */
public final class ShortenedText {
    private static final int LONGEST = 2_000;

    /** This many characters are kept on either side of the failure, and at the end. */
    private static final int KEPT = 200;

    private static final int MOST_CUTS = 60;

    private ShortenedText() {}

    public static String of(String text, Matcher matcher) {
        if (text.length() <= LONGEST) {
            return text;
        }
        int at = matcher.failurePosition(text).orElse(0);
        String shorter = text.length() - at > 2 * KEPT
                ? text.substring(0, at + KEPT) + text.substring(text.length() - KEPT)
                : text;
        int length = at / 2;
        for (int cut = 0; cut < MOST_CUTS && at > 2 * KEPT && length > 0; cut++) {
            length = Math.min(length, at - 2 * KEPT);
            String tried = shorter.substring(0, KEPT) + shorter.substring(KEPT + length);
            if (matcher.failurePosition(tried).orElse(-1) == at - length) {
                shorter = tried;
                at -= length;
            } else {
                length--;
            }
        }
        return shorter;
    }
}
