package io.regmend.repair.edit;

import io.regmend.repair.locate.Hole;
import java.util.function.Consumer;

/** An edit or an idiom for texts that should match and do not. Its proposals need not work: the search checks them. */
public interface Widening {
    void propose(Hole hole, Consumer<Proposal> offer);
}
