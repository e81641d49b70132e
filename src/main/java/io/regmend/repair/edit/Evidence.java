package io.regmend.repair.edit;

import io.regmend.repair.Features;
import io.regmend.repair.locate.Hole;
import java.util.stream.Stream;

/** What speaks for and against an edit, beyond its kind. */
public final class Evidence {
    private Evidence() {}

    /**
     * The features of an edit that discards something the author wrote. That is likelier the more texts call for it.
     */
    public static Features ofLoss(Hole hole) {
        return Features.NONE
                .with("loss")
                .with("loss.agreeing", Math.log(hole.pieces().size()))
                .with("loss.parts", Math.log(Math.max(1, hole.stretch().partCount())))
                .with("loss.inList", hole.stretch().row().isAlternative());
    }

    /** The features of a bound between an allowed and a refused value. A wider gap makes it more of a guess. */
    public static Features ofGap(long allowed, long refused) {
        return Features.NONE.with("bound.gap", Math.log((double) Math.abs(allowed - refused)));
    }

    /** Whether a text closes the brackets and quotes that it opens. */
    public static boolean isBalanced(String text) {
        return Stream.of("()", "[]", "{}").allMatch(pair -> count(text, pair.charAt(0)) == count(text, pair.charAt(1)))
                && count(text, '"') % 2 == 0;
    }

    private static long count(String text, char sign) {
        return text.chars().filter(symbol -> symbol == sign).count();
    }
}
