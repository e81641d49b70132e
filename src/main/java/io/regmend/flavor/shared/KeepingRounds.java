package io.regmend.flavor.shared;

import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Node;
import io.regmend.syntax.Rounds;

/**
 * The simplest rules for repetition. Once the minimum is reached, an empty round ends the loop. Groups keep their
 * captures from round to round.
 */
public record KeepingRounds() implements Rounds {
    @Override
    public EmptyRound afterAnEmptyRound(Node.Repeat repeat) {
        return repeat.quantifier().isOptional() ? EmptyRound.UNCHECKED : EmptyRound.GOES_ON_THEN_LEAVES;
    }
}
