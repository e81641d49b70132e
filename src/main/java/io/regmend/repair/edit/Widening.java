package io.regmend.repair.edit;

import io.regmend.repair.locate.Hole;
import java.util.function.Consumer;

/** An edit or an idiom for texts that should match and do not. It need not check that what it offers works. */
public interface Widening {
    void propose(Hole hole, Consumer<Proposal> offer);
}
