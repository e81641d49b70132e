package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.language.CaptureChange;

/** The field {@code changesGroup} of a fix. */
final class CaptureJson {
    private CaptureJson() {}

    static void put(ObjectNode fix, CaptureChange change) {
        fix.putObject("changesGroup")
                .put("group", change.group())
                .put("text", change.text())
                .put("from", change.before().orElse(null))
                .put("to", change.after().orElse(null));
    }
}
