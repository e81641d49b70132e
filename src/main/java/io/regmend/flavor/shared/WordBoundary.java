package io.regmend.flavor.shared;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import java.util.List;

/** {@code \b} and {@code \B} where they ask only whether each of the two neighbours is a word symbol. */
public record WordBoundary(Where where, SymbolSet word) implements AnchorRule {
    /** The positions at which it holds. */
    public enum Where {
        AT_AN_EDGE,
        ELSEWHERE,
        /** The same, but not in the empty text. */
        ELSEWHERE_IN_A_TEXT
    }

    @Override
    public AnchorKind kind() {
        return where == Where.AT_AN_EDGE ? AnchorKind.BOUNDARY : AnchorKind.NO_BOUNDARY;
    }

    @Override
    public boolean holds(AnchoredText text, int at) {
        return switch (where) {
            case AT_AN_EDGE -> text.isEdgeOf(word, at);
            case ELSEWHERE -> !text.isEdgeOf(word, at);
            case ELSEWHERE_IN_A_TEXT -> text.length() > 0 && !text.isEdgeOf(word, at);
        };
    }

    @Override
    public Neighbour sees(int symbol) {
        return word.contains(symbol) ? Neighbour.WORD_SYMBOL : Neighbour.OTHER;
    }

    @Override
    public List<SymbolSet> distinctions() {
        return List.of(word);
    }
}
