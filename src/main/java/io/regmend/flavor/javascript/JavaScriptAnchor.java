package io.regmend.flavor.javascript;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import java.util.List;

/** Decides JavaScript's {@code ^} and {@code $} under the m flag. Both hold inside CR LF too. */
enum JavaScriptAnchor implements AnchorRule {
    /** {@code ^}. */
    LINE_START(AnchorKind.LINE_START),
    /** {@code $}. */
    LINE_END(AnchorKind.LINE_END);

    private final AnchorKind kind;

    JavaScriptAnchor(AnchorKind kind) {
        this.kind = kind;
    }

    @Override
    public AnchorKind kind() {
        return kind;
    }

    @Override
    public boolean holds(AnchoredText text, int at) {
        int beside = this == LINE_START ? text.before(at) : text.after(at);
        return beside == AnchoredText.NOTHING || JavaScriptClasses.LINE_TERMINATORS.contains(beside);
    }

    @Override
    public Neighbour sees(int symbol) {
        return JavaScriptClasses.LINE_TERMINATORS.contains(symbol) ? Neighbour.OTHER_LINE_BREAK : Neighbour.OTHER;
    }

    @Override
    public List<SymbolSet> distinctions() {
        return List.of(JavaScriptClasses.LINE_TERMINATORS);
    }
}
