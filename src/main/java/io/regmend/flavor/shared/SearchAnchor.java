package io.regmend.flavor.shared;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import java.util.List;

/** The anchors that depend on the search, not on the text. */
public enum SearchAnchor implements AnchorRule {
    /** {@code \G}. */
    PREVIOUS_MATCH_END,
    /** {@code \K}. */
    MATCH_START;

    @Override
    public AnchorKind kind() {
        return this == MATCH_START ? AnchorKind.MATCH_START : AnchorKind.PREVIOUS_MATCH_END;
    }

    @Override
    public boolean holds(AnchoredText text, int at) {
        return this == MATCH_START || at == text.previousMatchEnd();
    }

    @Override
    public Neighbour sees(int symbol) {
        return Neighbour.OTHER;
    }

    @Override
    public List<SymbolSet> distinctions() {
        return List.of();
    }
}
