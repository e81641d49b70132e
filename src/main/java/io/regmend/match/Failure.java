package io.regmend.match;

import io.regmend.derive.Fault;
import io.regmend.derive.Path;
import io.regmend.term.Label;
import java.util.List;

/**
 * Where and how the last path ended. For {@code abc} and the text "abx", that is a wrong symbol at offset 2.
 *
 * @param start where the attempt began: 0 for a whole text
 * @param at the offset in the text up to which a path was alive
 * @param faults the faulty derivatives there; for a text that ends too early, those of the labels that could come next
 * @param stranded the paths that were alive there
 * @param couldEnd whether one of them is nullable
 */
public record Failure(Kind kind, int start, int at, List<Fault> faults, List<Path> stranded, boolean couldEnd) {
    /** The ways to fail, each of which gets its own words. */
    public enum Kind {
        /** No label takes the next symbol. */
        WRONG_SYMBOL,
        /** The pattern is used up, but the text is not. */
        LEFT_OVER,
        /** The text is used up, and more of it could make a match. */
        ENDS_EARLY,
        /** The text is used up, and no more of it would help. */
        DEAD_END
    }

    public Verdict verdict() {
        return kind == Kind.ENDS_EARLY ? Verdict.INCOMPLETE : Verdict.MISMATCH;
    }

    /** The mismatch labels, in the order of their priority. */
    public List<Label> labels() {
        return Fault.labels(faults);
    }
}
