package io.regmend.claim;

import io.regmend.syntax.Span;
import java.util.Optional;

/**
 * A claim that is not met.
 *
 * @param fault the stretch to point at: where the pattern takes too much or too little, or else the claimed stretch
 * @param objection set if the claim itself is at fault, so that no edit of the pattern's parts could meet it
 */
public record Breach(Claim claim, Span fault, Optional<Objection> objection) {}
