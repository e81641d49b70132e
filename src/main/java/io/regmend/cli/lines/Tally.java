package io.regmend.cli.lines;

/**
 * How many lines had each outcome.
 *
 * @param refused the lines that could not be read, or are past a limit
 * @param skipped the empty lines that were not tested
 */
public record Tally(long matched, long failed, long refused, long skipped) {}
