package io.regmend.derive;

import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolUnit;

/** A text that is being matched, which decides the guards on itself. */
public interface Subject extends Guards {
    String text();

    SymbolUnit unit();

    /** -1 at the end of the text. */
    int symbolAt(int position);

    Budget budget();

    /** Tells that a run has got to a position, since each character earns some work. */
    void reach(int position);
}
