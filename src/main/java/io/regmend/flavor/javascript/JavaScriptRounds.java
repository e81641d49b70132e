package io.regmend.flavor.javascript;

import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Node;
import io.regmend.syntax.Rounds;

/** An empty round past the minimum is refused, and each round clears the groups inside. */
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
