package io.regmend.repair.idiom;

import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import java.util.function.Consumer;

/**
 * Requires at least one of several optional parts. {@code P(?:\d+Y)?(?:\d+M)?} matches a bare "P", so it gets
 * {@code (?=.)} before those parts.
 */
public final class AtLeastOne implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Stretch core = excess.parts().core();
        int from = core.to();
        while (from > core.from() && core.between(from - 1, from).takes("")) {
            from--;
        }
        Stretch optional = core.between(from, core.to());
        if (optional.to() - from > 1 && excess.bad().texts(optional).contains("")) {
            offer.accept(Proposal.of("contain.something", optional.surround("(?=.)", ""), optional.text())
                    .at(optional));
        }
    }
}
