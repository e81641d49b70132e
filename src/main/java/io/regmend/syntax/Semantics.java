package io.regmend.syntax;

import java.util.Set;

/**
 * How a dialect matches, as far as its parser cannot write that into the nodes.
 *
 * @param unsetIsEmpty whether a backreference to a group that holds nothing matches the empty word, or fails
 * @param behindBackwards whether a lookbehind is matched from right to left, which decides what its groups hold
 * @param sticky whether a search tries only the position at which it starts
 * @param retriesEmptyMatch whether a longer match is sought where an empty one was found, before the search moves on
 */
public record Semantics(
        Rounds rounds,
        SymbolUnit unit,
        boolean unsetIsEmpty,
        boolean behindBackwards,
        boolean sticky,
        boolean retriesEmptyMatch) {
    static final Semantics COURSE = new Semantics(Rounds.KEEPING, SymbolUnit.CODE_POINT, false, false, false, false);

    /** How the rounds of a repetition go. */
    public enum Rounds {
        /** It depends on the shape of the body: see {@link JavaShapes}. */
        BY_SHAPE,
        /** An empty round past the minimum is the last, and groups keep their captures from round to round. */
        KEEPING,
        /** An empty round past the minimum is refused, and each round clears the groups inside. */
        CLEARING
    }

    static Semantics of(Flavor flavor, Set<Flag> flags) {
        return switch (flavor) {
            case JAVA, TEXTBOOK -> new Semantics(Rounds.BY_SHAPE, SymbolUnit.CODE_POINT, false, false, false, false);
            case PYTHON -> new Semantics(Rounds.KEEPING, SymbolUnit.CODE_POINT, false, false, false, true);
            case JAVASCRIPT -> {
                SymbolUnit unit = flags.contains(Flag.UNICODE) ? SymbolUnit.CODE_POINT : SymbolUnit.UTF16;
                yield new Semantics(Rounds.CLEARING, unit, true, true, flags.contains(Flag.STICKY), false);
            }
        };
    }
}
