package io.regmend.repair.edit.span;

import io.regmend.claim.Claim;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import java.util.function.Consumer;

/** Lets the end or the start of the text stand in for a separator: {@code \w+,} becomes {@code \w+(?:,|$)}. */
public final class OrTheEnd implements SpanEdit {
    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        Stretch core = miss.parts().core();
        Span wanted = miss.claim().span();
        if (core.to() - core.from() < 2 || miss.claim().kind() == Claim.Kind.NO_MATCH) {
            return;
        }
        String open = miss.parts().notation().open();
        if (miss.at(wanted.end()).isEmpty() || miss.at(wanted.end()).equals("\n")) {
            Stretch last = core.between(core.to() - 1, core.to());
            offer.accept(Proposal.of("edge.orEnd", last.replace(open + last.text() + "|$)"), last.text())
                    .with("edge.or.group", last.only(Node.Group.class).isPresent()));
        }
        if (wanted.start() == 0) {
            Stretch first = core.between(core.from(), core.from() + 1);
            offer.accept(Proposal.of("edge.orStart", first.replace(open + "^|" + first.text() + ")"), first.text())
                    .with("edge.or.group", first.only(Node.Group.class).isPresent()));
        }
    }
}
