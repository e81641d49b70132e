package io.regmend.repair.idiom;

import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import java.util.function.Consumer;

/** Each of some parts is optional, but not all at once: {@code P(?:\d+Y)?(?:\d+M)?} gets {@code (?=.)} before them. */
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
