package io.regmend.exchange.table;

/** What a table is read for, such as examples or answers. */
public interface Purpose {
    /** Whether a file with this name has a text on each line, unless its content clearly says otherwise. */
    boolean takesLines(String file);

    /** How much the first rows look like what is wanted. The best fit decides the separator and the sheet. */
    Fit fit(Table table, Picks picks);

    /** Finds the header and the columns. Whatever cannot be decided becomes the layout's {@link Doubt}. */
    Layout layOut(Table table, Picks picks);

    /** From the worst to the best. */
    enum Fit {
        UNKNOWN,
        WEAK,
        LIKELY,
        /** The table has a heading for every column that is needed. */
        SURE
    }
}
