package io.regmend.flavor.shared;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import java.util.List;

/** {@code \b} and {@code \B} for flavors that check only whether each of the two neighbours is a word symbol. */
public record WordBoundary(Where where, SymbolSet word) implements AnchorRule {
    /** The positions at which the anchor holds, relative to a word. */
    public enum Where {
        AT_AN_EDGE,
        AT_A_START,
        AT_AN_END,
        ELSEWHERE,
        /** Like {@link #ELSEWHERE}, but never in the empty text. */
        ELSEWHERE_IN_A_TEXT
    }

    @Override
    public AnchorKind kind() {
        return where == Where.ELSEWHERE || where == Where.ELSEWHERE_IN_A_TEXT
                ? AnchorKind.NO_BOUNDARY
                : AnchorKind.BOUNDARY;
    }

    @Override
    public boolean holds(AnchoredText text, int at) {
        return switch (where) {
            case AT_AN_EDGE -> text.isEdgeOf(word, at);
            case AT_A_START -> text.isEdgeOf(word, at) && word.contains(text.after(at));
            case AT_AN_END -> text.isEdgeOf(word, at) && word.contains(text.before(at));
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
