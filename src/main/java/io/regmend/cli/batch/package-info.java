/**
 * The protocol for programs: one JSON request a line in, one JSON answer a line out. Start at {@link
 * io.regmend.cli.batch.Batch}, which lists the operations.
 */
@NullMarked
package io.regmend.cli.batch;

import org.jspecify.annotations.NullMarked;
