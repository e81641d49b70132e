package io.regmend.cli.lines;

/**
 * Hears the verdict on each line. A report asks the matcher for the details that it shows, so one that shows none costs
 * only a yes or no.
 */
public interface LineReport {
    default void matched(long number, String text) {}

    default void failed(long number, String text) {}

    /** For a line that could not be read, or is past a limit. */
    default void refused(long number) {}

    default void finish(Tally tally) {}
}
