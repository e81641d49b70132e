package io.regmend.derive;

/** Where a derivative is taken: a position in a text, the symbol there, and who decides the guards. */
public record Place(Subject subject, int position, int symbol, Guards guards) {
    /**
     * Stands for the symbol at the end of the text. No label takes it, so a step by it gives a fault for every label
     * that could come next.
     */
    public static final int END = -1;

    public static Place at(Subject subject, int position) {
        subject.reach(position);
        return new Place(subject, position, subject.symbolAt(position), subject);
    }

    public Place withoutSymbol() {
        return new Place(subject, position, END, guards);
    }

    public Place with(Guards others) {
        return new Place(subject, position, symbol, others);
    }

    /** The position after the symbol. */
    public int next() {
        return position + Character.charCount(symbol);
    }
}
