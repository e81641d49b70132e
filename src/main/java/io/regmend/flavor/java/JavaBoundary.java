package io.regmend.flavor.java;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.LazySet;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import java.util.List;

/**
 * Decides Java's {@code \b} and {@code \B} without the U flag.
 *
 * <p>In JDK 17, any letter or digit is part of a word, although {@code \w} matches only ASCII. JDK 21 and later follow
 * {@code \w}. In both, a combining mark on any letter is part of a word.
 */
record JavaBoundary(AnchorKind kind, boolean ascii) implements AnchorRule {
    private static final LazySet WORD = LazySet.where(symbol -> symbol == '_' || Character.isLetterOrDigit(symbol));

    @Override
    public boolean holds(AnchoredText text, int at) {
        boolean before = at > 0 && isInWord(text, at - Character.charCount(text.before(at)));
        boolean after = at < text.length() && isInWord(text, at);
        return (before != after) == (kind == AnchorKind.BOUNDARY);
    }

    @Override
    public Neighbour sees(int symbol) {

        if (AnchoredText.isMark(symbol)) {
            return Neighbour.MARK;
        }
        return isWordSymbol(symbol) ? Neighbour.WORD_SYMBOL : Neighbour.OTHER;
    }

    @Override
    public List<SymbolSet> distinctions() {
        return ascii ? List.of(Ascii.WORD, WORD.get()) : List.of(WORD.get());
    }

    @Override
    public boolean looksThroughMarks() {
        return true;
    }

    /** A combining mark is part of a word when the symbol that it sits on is a letter or a digit. */
    private boolean isInWord(AnchoredText text, int at) {
        int symbol = text.after(at);
        return AnchoredText.isMark(symbol) ? Character.isLetterOrDigit(text.baseOfMark(at)) : isWordSymbol(symbol);
    }

    private boolean isWordSymbol(int symbol) {
        return Ascii.WORD.contains(symbol) || (!ascii && Character.isLetterOrDigit(symbol));
    }
}
