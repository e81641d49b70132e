package io.regmend.repair;

import io.regmend.match.Matcher;

/** A text, and whether it should match. */
public record Example(String text, boolean shouldMatch) {
    public boolean passes(Matcher matcher) {
        return matcher.matches(text) == shouldMatch;
    }
}
