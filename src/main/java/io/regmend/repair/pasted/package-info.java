/**
 * Reads a pattern that was pasted with its code round it. Finds what the program really gets, and what its author
 * meant. Start at {@link io.regmend.repair.pasted.PastedCode}.
 */
@NullMarked
package io.regmend.repair.pasted;

import org.jspecify.annotations.NullMarked;
