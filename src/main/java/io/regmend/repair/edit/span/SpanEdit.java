package io.regmend.repair.edit.span;

import io.regmend.repair.edit.Proposal;
import java.util.function.Consumer;

/** Proposes edits for a claim that is not met. Most will not help, which the search finds out. */
public interface SpanEdit {
    void propose(Miss miss, Consumer<Proposal> offer);
}
