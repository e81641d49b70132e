package io.regmend.ui.model;

import io.regmend.workspace.Document;
import java.util.List;

/** One of the two lists of examples. */
public enum Side {
    ACCEPT,
    REJECT;

    public Side other() {
        return this == ACCEPT ? REJECT : ACCEPT;
    }

    public List<String> of(Document document) {
        return this == ACCEPT ? document.accept() : document.reject();
    }

    /** The document with this side's examples replaced. */
    public Document with(Document document, List<String> texts) {
        return this == ACCEPT
                ? document.withExamples(texts, document.reject())
                : document.withExamples(document.accept(), texts);
    }

    /** The outcome for an example on this side, given whether it matches. */
    Outcome outcome(boolean matches) {
        return matches == (this == ACCEPT) ? Outcome.PASSES : Outcome.FAILS;
    }
}
