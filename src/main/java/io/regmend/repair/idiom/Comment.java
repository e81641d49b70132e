package io.regmend.repair.idiom;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import java.util.List;
import java.util.function.Consumer;

/** Allows a comment at the end of a line. For "x=1 # note", the pattern gets {@code (?:\s*#.*)?}. */
public final class Comment implements Widening {
    private static final List<String> OPENERS = List.of("#", "//", ";", "--", "%");

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Style style = new Style(hole.parts());
        if (hole.isExtra() && hole.stretch().isLast() && hole.first().after().isEmpty()) {
            OPENERS.stream()
                    .filter(opener -> hole.isAlways("\\s+" + style.literal(opener) + " .*"))
                    .forEach(opener -> offer.accept(Proposal.of(
                                    "insert.comment",
                                    hole.stretch().surround(style.optional("\\s*" + style.literal(opener) + ".*"), ""),
                                    opener)
                            .with("space.deep", hole.stretch().row().owner().isPresent())));
        }
    }
}
