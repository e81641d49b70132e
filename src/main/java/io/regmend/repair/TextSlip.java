package io.regmend.repair;

import io.regmend.limits.LimitException;
import java.util.List;
import java.util.function.Consumer;

/** A kind of slip that is found in the pattern as plain text, which need not parse. To add one, list it here. */
interface TextSlip {
    static List<TextSlip> all() {
        return List.of(new Pasting(), new CodeRoundIt(), new MisusedClass(), new SyntaxSlip());
    }

    void propose(Draft draft, Consumer<Change> offer);

    /** Whether a change took a syntax error away, though another is left, so that it is worth mending that too. */
    static boolean getsFurther(Draft parent, Draft draft) {
        int mostErrors = 3;
        try {
            return draft.depth() < mostErrors
                    && parent.error().isPresent()
                    && draft.error().isPresent();
        } catch (LimitException tooLarge) {
            return false;
        }
    }
}
