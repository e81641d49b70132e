package io.regmend.match;

import io.regmend.derive.Subject;
import io.regmend.match.cache.CachedState;
import io.regmend.match.cache.Scan;
import io.regmend.match.cache.Sought;
import io.regmend.match.cache.StateCache;
import io.regmend.syntax.Span;
import java.util.BitSet;

/** Matches through the cached DFA states. That costs about one table look-up per symbol, but records no captures. */
record CachedRun(Subpattern pattern, Subject subject) {
    /** A search cannot jump while an attempt is under way. It reads this many characters before it checks again. */
    private static final int STRIDE = 64;

    /** Whether the whole text matches. */
    boolean matchesWhole() {
        Scan scan = new Scan(pattern.states(Sought.ANCHORED), subject, 0);
        return scan.runToEnd() && scan.peek().matchedBefore();
    }

    /** Runs an attempt until it fails or the text ends, and gives its paths one symbol before that point. */
    Frontier nearEnd(int from) {
        Scan scan = new Scan(pattern.states(Sought.ANCHORED), subject, from);
        scan.runToEnd();
        return new Frontier(scan.before().paths(), scan.positionBefore());
    }

    /**
     * Searches from a position on, and gives -1 if nothing matches. Otherwise it gives a position at or shortly before
     * the start of the leftmost match: the last one at which no attempt was under way.
     */
    int search(int from, LiteralJumps jumps) {
        Scan scan = new Scan(pattern.states(Sought.SEARCHING), subject, from);
        String text = subject.text();
        while (true) {
            if (scan.isIdle()) {
                int start = jumps.applyAsInt(scan.position());
                if (start < 0) {
                    return -1;
                }
                scan.skipTo(start);
            }
            scan.glide(jumps.nextLook() > scan.position() ? jumps.nextLook() : scan.position() + STRIDE);
            CachedState next = scan.peek();
            if (next.matchedBefore() || scan.position() == text.length()) {
                return next.matchedBefore() ? scan.lastIdle() : -1;
            }
            scan.take(next);
        }
    }

    /**
     * For a search that fails, the attempt that reads the most. The cached states find the stretches in which some
     * attempt is alive. Plain steps then go through only the stretches that are longer than the best attempt so far.
     */
    Span longestAttempt() {
        StateCache states = pattern.states(Sought.SEARCHING);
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
        StateCache states = pattern.states(Sought.SEARCHING);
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
