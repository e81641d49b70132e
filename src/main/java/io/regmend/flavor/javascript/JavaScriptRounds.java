package io.regmend.flavor.javascript;

import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Node;
import io.regmend.syntax.Rounds;

/**
 * JavaScript's rules for repetition. Once the minimum is reached, an empty round fails. Each round clears the groups
 * inside the loop.
 */
record JavaScriptRounds() implements Rounds {
    @Override
    public EmptyRound afterAnEmptyRound(Node.Repeat repeat) {
        return EmptyRound.GOES_ON_THEN_REFUSED;
    }

    @Override
    public boolean eachClearsItsGroups() {
        return true;
    }
}
