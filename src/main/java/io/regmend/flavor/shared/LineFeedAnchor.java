package io.regmend.flavor.shared;

import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import java.util.List;

/** Decides {@code $}, and {@code ^} under the m flag, where only a line feed ends a line. */
public enum LineFeedAnchor implements AnchorRule {
    /** {@code $}: at the end of the text, or before a line feed that ends it. */
    END(AnchorKind.LAST_LINE_END),
    /** {@code ^} under the m flag: at the start, or after any line feed, even one that ends the text. */
    LINE_START(AnchorKind.LINE_START),
    /** Like {@link #LINE_START}, but not after a line feed that ends the text. */
    INNER_LINE_START(AnchorKind.LINE_START),
    /** {@code $} under the m flag: at the end of the text, or before any line feed. */
    LINE_END(AnchorKind.LINE_END);

    private final AnchorKind kind;

    LineFeedAnchor(AnchorKind kind) {
        this.kind = kind;
    }

    @Override
    public AnchorKind kind() {
        return kind;
    }

    @Override
    public boolean holds(AnchoredText text, int at) {
        return switch (this) {
            case END -> at == text.length() || (at == text.length() - 1 && text.after(at) == '\n');
            case LINE_START -> at == 0 || text.before(at) == '\n';
            case INNER_LINE_START -> at == 0 || (at < text.length() && text.before(at) == '\n');
            case LINE_END -> at == text.length() || text.after(at) == '\n';
        };
    }

    @Override
    public Neighbour sees(int symbol) {
        return symbol == '\n' ? Neighbour.LINE_FEED : Neighbour.OTHER;
    }

    @Override
    public List<SymbolSet> distinctions() {
        return kind == AnchorKind.LINE_START ? List.of(SymbolSet.of('\n')) : LineBreaks.SORTS;
    }
}
