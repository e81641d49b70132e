package io.regmend.claim;

import io.regmend.syntax.Span;
import java.util.Optional;

/**
 * A claim that is not met.
 *
 * @param fault what the pattern takes beyond the claimed stretch, or else that stretch
 * @param objection why no edit of the pattern's parts could meet it, if that is so
 */
public record Breach(Claim claim, Span fault, Optional<Objection> objection) {}
