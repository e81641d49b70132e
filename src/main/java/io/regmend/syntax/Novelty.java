package io.regmend.syntax;

/**
 * The first version of an engine that supports a construct.
 *
 * @param tooNew whether Regmend avoids the construct in the patterns that it writes
 */
public record Novelty(String version, boolean tooNew) {}
