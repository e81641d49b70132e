package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.derive.Place;
import io.regmend.match.cache.GroupScan;
import io.regmend.match.cache.Sought;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.Span;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the matches of one text, one after the other, as the flavor's engine does. */
final class Search {
    private final Subpattern pattern;
    private final GuardedText subject;
    private final Captures blank;
    private final boolean sticky;

    /** Null where the text is matched by plain steps alone. */
    private final @Nullable LiteralJumps jumps;

    /** Null where the groups need plain steps. */
    private final @Nullable GroupScan scan;

    Search(Subpattern pattern, GuardedText subject, boolean cached) {
        this.pattern = pattern;
        this.subject = subject;
        blank = Captures.upTo(pattern.expression().syntax().groupCount());
        sticky = pattern.expression().semantics().has(Semantics.Quirk.STICKY);
        jumps = cached ? new LiteralJumps(pattern.requiredLiteral(), subject) : null;
        scan = cached && pattern.cachesGroups()
                ? new GroupScan(pattern.states(Sought.LEFTMOST_WITH_GROUPS), subject)
                : null;
    }

    /** Hands over each match, up to a number. */
    void each(int most, Consumer<Match> take) {
        boolean continues = pattern.seesPreviousMatch();
        boolean retries = pattern.expression().semantics().has(Semantics.Quirk.RETRIES_EMPTY_MATCH);
        boolean apart = pattern.expression().semantics().has(Semantics.Quirk.NO_EMPTY_MATCH_AFTER_A_MATCH);
        int from = 0;
        int count = 0;
        int previousEnd = -1;
        while (count < most && from <= subject.text().length()) {
            Match match = from(from);
            if (match == null) {
                return;
            }
            Span span;
            do {
                if (!(apart && match.span().isEmpty() && match.span().end() == previousEnd)) {
                    take.accept(match);
                    count++;
                }
                span = match.span();
                previousEnd = span.end();
                match = span.isEmpty() && retries && count < most ? notEmptyAt(span.end()) : null;
            } while (match != null);
            from = span.isEmpty() ? Place.at(subject, span.end()).next() : span.end();
            if (continues) {
                subject.setPreviousMatchEnd(span.end());
            }
        }
    }

    /** The leftmost match from a position on. Each call must ask for a later position than the one before. */
    @Nullable
    Match from(int position) {
        PlainRun run = new PlainRun(pattern, subject);
        if (sticky) {
            return matchOf(run.first(position, blank.open(0, position)));
        } else if (jumps == null) {
            return matchOf(run.search(position, blank));
        } else if (scan != null) {
            int[] bounds = scan.from(position, jumps);
            return bounds == null ? null : new Match(bounds);
        }
        int near = new CachedRun(pattern, subject).search(position, jumps);
        return near < 0 ? null : matchOf(run.search(near, blank));
    }

    private @Nullable Match notEmptyAt(int position) {
        if (pattern.seesPreviousMatch()) {
            subject.setPreviousMatchEnd(position);
        }
        return matchOf(new PlainRun(pattern, subject).firstNotEmpty(position, blank.open(0, position)));
    }

    private @Nullable Match matchOf(PlainRun.@Nullable End end) {
        return end == null
                ? null
                : Match.of(subject.resolve(end.captures()), end.captures().opened(0), end.position());
    }
}
