package io.regmend.derive;

import io.regmend.derive.StateCache.State;
import io.regmend.syntax.Span;
import java.util.BitSet;

/** Matches through cached states: about one table look-up per symbol, and no captures. */
record CachedRun(Subpattern pattern, Subject subject) {
    /** Whether the whole text matches. */
    boolean matchesWhole() {
        StateCache states = pattern.states(StateCache.Kind.ANCHORED);
        String text = subject.text();
        State state = states.start();
        int position = 0;
        while (position < text.length() && !state.dead) {
            int symbol = text.codePointAt(position);
            state = states.next(state, symbol, position, subject);
            position += Character.charCount(symbol);
        }
        return states.next(state, Place.END, text.length(), subject).matchedBefore;
    }

    /** The paths of an attempt one symbol before the last position that any of them reaches. */
    Frontier nearEnd(int from) {
        StateCache states = pattern.states(StateCache.Kind.ANCHORED);
        String text = subject.text();
        State state = states.start();
        State before = state;
        int position = from;
        int positionBefore = from;
        while (position < text.length()) {
            int symbol = text.codePointAt(position);
            State next = states.next(state, symbol, position, subject);
            if (next.dead) {
                break;
            }
            before = state;
            positionBefore = position;
            state = next;
            position += Character.charCount(symbol);
        }
        return new Frontier(before.paths(), positionBefore);
    }

    /**
     * Searches from a position on. Gives -1 if nothing matches, else a position shortly before the leftmost match: the
     * last at which no attempt was under way.
     */
    int search(int from, RequiredLiteral required) {
        StateCache states = pattern.states(StateCache.Kind.SEARCHING);
        String text = subject.text();
        State state = states.start();
        int position = from;
        int idle = from;
        int literal = required.isEmpty() ? text.length() : -1;
        while (position < text.length()) {
            if (state.dead) {
                if (position > literal) {
                    literal = required.indexIn(text, position);
                    if (literal < 0) {
                        return -1;
                    }
                    position = required.earliestStart(text, position, literal);
                }
                idle = position;
            }
            int symbol = text.codePointAt(position);
            state = states.next(state, symbol, position, subject);
            if (state.matchedBefore) {
                return idle;
            }
            position += Character.charCount(symbol);
        }
        return states.next(state, Place.END, position, subject).matchedBefore ? idle : -1;
    }

    /** For a search that fails, the attempt that reads the most. Only a busy stretch long enough is stepped through. */
    Span longestAttempt() {
        StateCache states = pattern.states(StateCache.Kind.SEARCHING);
        String text = subject.text();
        State state = states.start();
        Span longest = Span.at(0);
        int position = 0;
        int idle = 0;
        while (position < text.length()) {
            int symbol = text.codePointAt(position);
            state = states.next(state, symbol, position, subject);
            int next = position + Character.charCount(symbol);
            if (state.dead || next == text.length()) {
                int end = state.dead ? position : next;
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
        State state = states.start();
        int position = 0;
        while (position <= length) {
            int symbol = subject.symbolAt(position);
            state = states.next(state, symbol, position, subject);
            if (state.matchedBefore) {
                ends.set(position);
            }
            position += Character.charCount(symbol);
        }
        subject.budget().spend(length);
        return ends;
    }
}
