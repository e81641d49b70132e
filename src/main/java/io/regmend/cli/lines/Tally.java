package io.regmend.cli.lines;

/**
 * How many lines had each outcome.
 *
 * @param refused those that could not be read, or are past a limit
 * @param skipped the empty ones that were not tested
 */
public record Tally(long matched, long failed, long refused, long skipped) {}
