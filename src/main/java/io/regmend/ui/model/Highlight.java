package io.regmend.ui.model;

import io.regmend.match.Match;
import io.regmend.syntax.Span;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A marked stretch of a text.
 *
 * @param group the number of the group, for the kind {@code GROUP}; else 0
 */
public record Highlight(Span span, Kind kind, int group) {
    /** How many groups have a colour of their own. After that, the colours repeat. */
    private static final int COLOURS = 7;

    /** Later kinds are drawn over earlier ones. */
    public enum Kind {
        /** Text that the stepper has skipped or not yet read. It is only set in grey. */
        UNREAD,
        MATCH,
        GROUP,
        TAKEN,
        /** What a replacement put in. */
        CHANGE,
        /** A mark that asks for a match or a group. */
        WANTED,
        /** A mark that rules a match out. */
        UNWANTED,
        SELECTED,
        POINTED,
        /** The match or the symbol that the stepper is at. */
        CURRENT,
        FAULT,
        BREAKPOINT
    }

    public static Highlight of(Span span, Kind kind) {
        return new Highlight(span, kind, 0);
    }

    /** The highlights for a match and its groups. An empty group is left out. */
    public static Stream<Highlight> of(Match match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .boxed()
                .flatMap(group -> match
                        .group(group)
                        .filter(span -> group == 0 || !span.isEmpty())
                        .map(span -> new Highlight(span, group == 0 ? Kind.MATCH : Kind.GROUP, group))
                        .stream());
    }

    /** The style class that gives a group its colour, in every pane. */
    public static String colourOf(int group) {
        return "group-" + ((group - 1) % COLOURS + 1);
    }

    public Highlight at(Span other) {
        return new Highlight(other, kind, group);
    }
}
