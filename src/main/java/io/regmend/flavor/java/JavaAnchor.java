package io.regmend.flavor.java;

import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import java.util.List;

/** Decides Java's line anchors. CR LF is one line break, so no anchor holds between the CR and the LF. */
enum JavaAnchor implements AnchorRule {
    /** {@code ^} under the m flag. It does not hold at the end of the text. */
    LINE_START(AnchorKind.LINE_START),
    /** {@code $} under the m flag. */
    LINE_END(AnchorKind.LINE_END),
    /** {@code $} and {@code \Z}. */
    LAST_LINE_END(AnchorKind.LAST_LINE_END),
    /** This anchor and the next two replace those above under the d flag, where only a line feed ends a line. */
    UNIX_LINE_START(AnchorKind.LINE_START),
    UNIX_LINE_END(AnchorKind.LINE_END),
    UNIX_LAST_LINE_END(AnchorKind.LAST_LINE_END);

    private final AnchorKind kind;

    JavaAnchor(AnchorKind kind) {
        this.kind = kind;
    }

    @Override
    public AnchorKind kind() {
        return kind;
    }

    @Override
    public boolean holds(AnchoredText text, int at) {
        int left = text.length() - at;
        return switch (this) {
            case LINE_START ->
                left > 0 && (at == 0 || (LineBreaks.ALL.contains(text.before(at)) && !splitsPair(text, at)));
            case LINE_END -> endsLine(text, at);
            case LAST_LINE_END -> endsLine(text, at) && (left < 2 || (left == 2 && splitsPair(text, at + 1)));
            case UNIX_LINE_START -> left > 0 && (at == 0 || text.before(at) == '\n');
            case UNIX_LINE_END -> left == 0 || text.after(at) == '\n';
            case UNIX_LAST_LINE_END -> left == 0 || (left == 1 && text.after(at) == '\n');
        };
    }

    @Override
    public Neighbour sees(int symbol) {
        boolean unix = this == UNIX_LINE_START || this == UNIX_LINE_END || this == UNIX_LAST_LINE_END;
        if (symbol == '\n') {
            return Neighbour.LINE_FEED;
        }
        if (unix || !LineBreaks.ALL.contains(symbol)) {
            return Neighbour.OTHER;
        }
        return symbol == '\r' ? Neighbour.RETURN : Neighbour.OTHER_LINE_BREAK;
    }

    @Override
    public List<SymbolSet> distinctions() {
        return LineBreaks.SORTS;
    }

    private static boolean endsLine(AnchoredText text, int at) {
        return at == text.length() || (LineBreaks.ALL.contains(text.after(at)) && !splitsPair(text, at));
    }

    private static boolean splitsPair(AnchoredText text, int at) {
        return text.before(at) == '\r' && text.after(at) == '\n';
    }
}
