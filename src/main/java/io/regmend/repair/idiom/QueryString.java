package io.regmend.repair.idiom;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import java.util.function.Consumer;

/** Allows a query at the end of a web address. For "/find?q=1", the pattern gets {@code (?:\?.*)?}. */
public final class QueryString implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        if (hole.isExtra()
                && hole.isAlways("\\?[\\w.-]+=\\S*")
                && hole.stretch().isLast()
                && hole.first().after().isEmpty()) {
            String query = new Style(hole.parts()).optional("\\?.*");
            offer.accept(Proposal.of("insert.query", hole.stretch().surround(query, ""))
                    .with("space.deep", hole.stretch().row().owner().isPresent()));
        }
    }
}
