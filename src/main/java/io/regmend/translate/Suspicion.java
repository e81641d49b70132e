package io.regmend.translate;

import io.regmend.syntax.Node;
import java.util.List;

/**
 * A place at which a translation may differ from the original.
 *
 * @param probes pieces of text that may show the difference when they are put at that place
 * @param extent on how many symbols or test texts the two differ; 0 if a difference is only suspected
 */
record Suspicion(Node node, Cause cause, List<String> probes, int extent) {
    /** Why the two may differ. The first three causes are certain, and the others are only suspected. */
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
