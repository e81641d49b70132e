package io.regmend.translate;

import io.regmend.syntax.Node;
import java.util.List;

/**
 * A place at which a translation may differ.
 *
 *
 * @param probes what to put in a text at that place, to bring the difference out
 * @param extent on how many symbols or trials the two spellings differ; 0 where the engines' rules are in doubt
 */
record Suspicion(Node node, Cause cause, List<String> probes, int extent) {
    /** Why. The first three are known to differ, and the others are only suspected. */
    enum Cause {
        SYMBOLS,
        CASE,
        ANCHOR,
        UNITS,
        ROUNDS,
        REFERENCE,
        ATOMIC,
        LINE_BREAK,
        LOOKBEHIND
    }

    static Suspicion suspected(Node node, Cause cause, String... probes) {
        return new Suspicion(node, cause, List.of(probes), 0);
    }
}
