package io.regmend.claim;

import io.regmend.match.Match;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.Locale;
import java.util.Optional;

/**
 * What should become of one stretch of a text.
 *
 * @param group the number of the group, for the kind {@code GROUP}; else 0
 */
public record Claim(Kind kind, Span span, int group) {
    /** Stands for the span of a group that should take no part in the match. */
    public static final Span NOWHERE = Span.at(-1);

    /** The three things that can be said. */
    public enum Kind {
        MATCH,
        GROUP,
        NO_MATCH;

        /** The name in files. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static Claim match(Span span) {
        return new Claim(Kind.MATCH, span, 0);
    }

    public static Claim group(int group, Span span) {
        return new Claim(Kind.GROUP, span, group);
    }

    public static Claim noMatch(Span span) {
        return new Claim(Kind.NO_MATCH, span, 0);
    }

    public Claim at(Span other) {
        return new Claim(kind, other, group);
    }

    /** The span that a match has for this claim: the whole match, or the claimed group. */
    public Optional<Span> partOf(Match match) {
        return group <= match.groupCount() ? match.group(group) : Optional.empty();
    }

    /**
     * This claim after an edit of its text. An edit before the stretch moves it, and an edit inside makes it grow or
     * shrink. An edit that replaces all of it removes the claim.
     */
    public Optional<Claim> after(TextEdit edit) {
        Span old = edit.span();
        if (old.start() >= span.end()) {
            return Optional.of(this);
        } else if (old.end() <= span.start()) {
            return Optional.of(at(new Span(span.start() + edit.growth(), span.end() + edit.growth())));
        }
        int start = old.start() < span.start() ? old.end() + edit.growth() : span.start();
        int end = old.end() > span.end() ? old.start() : span.end() + edit.growth();
        return Optional.of(at(new Span(start, end))).filter(any -> start < end);
    }

    /** Whether no pattern could meet both. */
    public boolean contradicts(Claim other) {
        if (equals(other) || !span.overlaps(other.span) || (kind == Kind.NO_MATCH && other.kind == Kind.NO_MATCH)) {
            return false;
        } else if (kind == Kind.NO_MATCH || other.kind == Kind.NO_MATCH || group == other.group) {
            return true;
        }
        return kind == Kind.MATCH
                ? !span.contains(other.span)
                : other.kind == Kind.MATCH
                        ? !other.span.contains(span)
                        : !span.contains(other.span) && !other.span.contains(span);
    }

    /** What is left of a match when this stretch is cut off one of its ends. Nothing if it lies at neither or both. */
    public Optional<Span> restOf(Span match) {
        boolean atStart = span.start() <= match.start();
        return atStart == (span.end() >= match.end())
                ? Optional.empty()
                : Optional.of(atStart ? new Span(span.end(), match.end()) : new Span(match.start(), span.start()));
    }
}
