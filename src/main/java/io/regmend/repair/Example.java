package io.regmend.repair;

import io.regmend.match.Matcher;

/** A text, and the side that it stands on. */
public record Example(String text, boolean shouldMatch) {
    public boolean passes(Matcher matcher) {
        return matcher.matches(text) == shouldMatch;
    }
}
