package io.regmend.repair.edit;

import java.util.function.Consumer;

/** An edit for a pattern that does not say what its author thinks it says. It may match too much or too little. */
public interface Respelling {
    void propose(Symptoms symptoms, Consumer<Proposal> offer);
}
