package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;
import java.util.List;

/** The two anchors that all flavors decide alike. */
public enum TextEdge implements AnchorRule {
    START,
    END;

    @Override
    public AnchorKind kind() {
        return this == START ? AnchorKind.TEXT_START : AnchorKind.TEXT_END;
    }

    @Override
    public boolean holds(AnchoredText text, int at) {
        return at == (this == START ? 0 : text.length());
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
