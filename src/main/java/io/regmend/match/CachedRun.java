package io.regmend.match;

import io.regmend.derive.Subject;
import io.regmend.match.cache.CachedState;
import io.regmend.match.cache.Scan;
import io.regmend.match.cache.StateCache;
import io.regmend.syntax.Span;
import java.util.BitSet;

/** Matches through cached states: about one table look-up per symbol, and no captures. */
record CachedRun(Subpattern pattern, Subject subject) {
    /**
     * How far a search reads past a required literal before it looks whether it can jump to the next. The stride grows
     * while the jumps are too short to pay.
     */
    private static final int LEAST_STRIDE = 8;

    private static final int MOST_STRIDE = 1024;
    private static final int JUMP_THAT_PAYS = 48;

    /** Whether the whole text matches. */
    boolean matchesWhole() {
        Scan scan = new Scan(pattern.states(StateCache.Kind.ANCHORED), subject, 0);
        return scan.runToEnd() && scan.peek().matchedBefore();
    }

    /** The paths of an attempt one symbol before the last position that any of them reaches. */
    Frontier nearEnd(int from) {
        Scan scan = new Scan(pattern.states(StateCache.Kind.ANCHORED), subject, from);
        scan.runToEnd();
        return new Frontier(scan.before().paths(), scan.positionBefore());
    }

    /**
     * Searches from a position on. Gives -1 if nothing matches, else a position shortly before the leftmost match: the
     * last at which no attempt was under way.
     */
    int search(int from, RequiredLiteral required) {
        Scan scan = new Scan(pattern.states(StateCache.Kind.SEARCHING), subject, from);
        String text = subject.text();
        int literal = required.isEmpty() ? text.length() : -1;
        int stride = LEAST_STRIDE;
        while (true) {
            if (scan.position() > literal && scan.isIdle()) {
                literal = required.indexIn(text, scan.position());
                if (literal < 0) {
                    return -1;
                }
                int start = required.earliestStart(subject, scan.position(), literal);
                stride = start - scan.position() < JUMP_THAT_PAYS ? Math.min(2 * stride, MOST_STRIDE) : LEAST_STRIDE;
                scan.skipTo(start);
            }
            scan.glide(Math.max(literal, scan.position()) + stride);
            CachedState next = scan.peek();
            if (next.matchedBefore() || scan.position() == text.length()) {
                return next.matchedBefore() ? scan.lastIdle() : -1;
            }
            scan.take(next);
        }
    }

    /** For a search that fails, the attempt that reads the most. Only a busy stretch long enough is stepped through. */
    Span longestAttempt() {
        StateCache states = pattern.states(StateCache.Kind.SEARCHING);
        String text = subject.text();
        CachedState state = states.start();
        Span longest = Span.at(0);
        int position = 0;
        int idle = 0;
        while (position < text.length()) {
            int symbol = subject.symbolAt(position);
            state = states.next(state, symbol, position, subject);
            int next = position + Character.charCount(symbol);
            if (state.dead() || next == text.length()) {
                int end = state.dead() ? position : next;
                if (end - idle > longest.length()) {
                    Span attempt = new PlainRun(pattern, subject).longestAttempt(new Span(idle, end));
                    longest = attempt.length() > longest.length() ? attempt : longest;
                }
                idle = next;
            }
            position = next;
        }
        return longest;
    }

    /** Every position at which some match ends. */
    BitSet endsOfMatches() {
        StateCache states = pattern.states(StateCache.Kind.SEARCHING);
        int length = subject.text().length();
        BitSet ends = new BitSet();
        CachedState state = states.start();
        int position = 0;
        while (position <= length) {
            int symbol = subject.symbolAt(position);
            state = states.next(state, symbol, position, subject);
            if (state.matchedBefore()) {
                ends.set(position);
            }
            position += Character.charCount(symbol);
        }
        subject.budget().spend(length);
        return ends;
    }
}
