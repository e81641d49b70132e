package io.regmend.symbols;

import java.util.List;

/** The symbols that end a line. A flavor may know only some of them. */
public final class LineBreaks {
    public static final SymbolSet ALL = SymbolSet.of("\n\r\u0085\u2028\u2029");

    /** All line breaks, and also the vertical tab and the form feed. */
    public static final SymbolSet VERTICAL_SPACE = ALL.union(SymbolSet.range('\n', '\r'));

    /** The sets that tell the three sorts of line break apart: the line feed, the return, and the rest. */
    public static final List<SymbolSet> SORTS = List.of(SymbolSet.of('\n'), SymbolSet.of('\r'), ALL);

    private LineBreaks() {}
}
