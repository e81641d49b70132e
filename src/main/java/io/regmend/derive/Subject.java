package io.regmend.derive;

import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolUnit;

/** The text that is being matched. It also answers whether a guard holds at one of its positions. */
public interface Subject extends Guards {
    String text();

    SymbolUnit unit();

    /** The symbol at a position, or -1 at the end of the text. */
    int symbolAt(int position);

    Budget budget();

    /** Reports that a run has got to a position. The budget grows with each character that is reached. */
    void reach(int position);
}
