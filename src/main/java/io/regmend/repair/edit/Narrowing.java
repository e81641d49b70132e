package io.regmend.repair.edit;

import io.regmend.repair.locate.Excess;
import java.util.function.Consumer;

/** An edit or an idiom for texts that match and should not. Its proposals need not work, as the search checks them. */
public interface Narrowing {
    void propose(Excess excess, Consumer<Proposal> offer);
}
