package io.regmend.syntax;

/**
 * The version of an engine from which on a construct works.
 *
 * @param tooNew whether Regmend does without it in what it writes
 */
public record Novelty(String version, boolean tooNew) {}
