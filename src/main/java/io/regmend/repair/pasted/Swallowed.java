package io.regmend.repair.pasted;

import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Finds the control characters that a string literal has made out of {@code \b} and {@code \1} to {@code \7}. */
public final class Swallowed {
    private static final String BY_NUMBER = "\\x0";

    private Swallowed() {}

    /** The edits that bring the escapes back. The character may appear as itself, or as an escape like {@code \x08}. */
    public static List<TextEdit> in(String pattern) {
        if (!pattern.contains(BY_NUMBER) && pattern.chars().allMatch(symbol -> symbol > '\b')) {
            return List.of();
        }
        List<TextEdit> edits = new ArrayList<>();
        PatternPlace place = new PatternPlace(false);
        for (int at = 0; at < pattern.length(); at++) {
            int digit = at + BY_NUMBER.length();
            boolean numbered = pattern.startsWith(BY_NUMBER, at) && digit < pattern.length();
            int symbol = numbered ? pattern.charAt(digit) - '0' : pattern.charAt(at);
            boolean reference = symbol > 0 && symbol < '\b' && symbol <= place.groups();
            if (place.isLive() && !place.inClass() && (symbol == '\b' || reference)) {
                edits.add(new TextEdit(new Span(at, 1 + (numbered ? digit : at)), reference ? "\\" + symbol : "\\b"));
            }
            place.pass(pattern.substring(at, at + 1));
        }
        return edits;
    }
}
