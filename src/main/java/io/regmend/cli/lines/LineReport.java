package io.regmend.cli.lines;

/**
 * Is told the verdict on each line. A report asks the matcher itself for any details that it shows. So a report that
 * shows none costs only a yes or no for each line.
 */
public interface LineReport {
    default void matched(long number, String text) {}

    default void failed(long number, String text) {}

    /** Called for a line that could not be read, or is past a limit. */
    default void refused(long number) {}

    default void finish(Tally tally) {}
}
