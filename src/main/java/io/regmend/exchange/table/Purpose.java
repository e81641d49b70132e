package io.regmend.exchange.table;

/** What a table is read for, such as examples or answers. */
public interface Purpose {
    /** Whether a file with this name has a text on each line, unless its content clearly says otherwise. */
    boolean takesLines(String file);

    /** How much the first rows look like what is wanted. It tells the right separator and the right sheet. */
    Fit fit(Table table, Picks picks);

    /** Finds the header and the columns. What cannot be told becomes the layout's doubt. */
    Layout layOut(Table table, Picks picks);

    /** From the worst to the best. */
    enum Fit {
        UNKNOWN,
        WEAK,
        LIKELY,
        /** There are headings for all that is needed. */
        SURE
    }
}
