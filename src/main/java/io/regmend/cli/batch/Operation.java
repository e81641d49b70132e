package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** One kind of request. An operation refuses by throwing, and {@link Batch} turns the exception into an error. */
interface Operation {
    /** The value of {@code op} that asks for this operation. */
    String name();

    /** Puts the operation's own fields in the answer. */
    void answer(Request request, ObjectNode answer);
}
