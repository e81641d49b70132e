package io.regmend.ui.model;

import io.regmend.workspace.Document;
import java.util.Optional;

/** Where an example is in a document. */
public record ExampleSlot(Side side, int index) {
    /** The example with {@code rank} others above it, or the nearest one. Empty if the document has no examples. */
    public static Optional<ExampleSlot> at(long rank, Document document) {
        int accepted = document.accept().size();
        int nearest =
                (int) Math.min(Math.max(0, rank), accepted + document.reject().size() - 1L);
        if (nearest < 0) {
            return Optional.empty();
        }
        return Optional.of(
                nearest < accepted
                        ? new ExampleSlot(Side.ACCEPT, nearest)
                        : new ExampleSlot(Side.REJECT, nearest - accepted));
    }

    /** How many examples are above this one, in both lists together. */
    public int rankIn(Document document) {
        return side == Side.ACCEPT ? index : document.accept().size() + index;
    }

    public boolean existsIn(Document document) {
        return index >= 0 && index < side.of(document).size();
    }

    public String textIn(Document document) {
        return side.of(document).get(index);
    }
}
