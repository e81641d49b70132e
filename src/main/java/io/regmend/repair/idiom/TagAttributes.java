package io.regmend.repair.idiom;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Piece;
import java.util.function.Consumer;

/** Allows other attributes in an HTML tag: {@code <img src=} becomes {@code <img [^>]*src=}. */
public final class TagAttributes implements Widening {
    private static final String OPEN_TAG = "[\\s\\S]*<[A-Za-z][^<>]*";
    private static final String ATTRIBUTES = "\\s*(?:[\\w:-]+=(?:\"[^\"]*\"|'[^']*')\\s*)+";

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Piece piece = hole.first();
        if (hole.isExtra()
                && hole.isAlways(ATTRIBUTES)
                && !hole.parts().expression().source().contains(firstName(piece))
                && hole.parts()
                        .takes(
                                OPEN_TAG,
                                piece.example().substring(0, piece.span().start()))) {
            offer.accept(Proposal.of("insert.attributes", hole.stretch().surround("[^>]*", "")));
        }
    }

    /**
     * The name of the piece's first attribute, with its "=". If the pattern has that name, this idiom does not apply.
     */
    private static String firstName(Piece piece) {
        return piece.text().substring(0, piece.text().indexOf('=') + 1).strip();
    }
}
