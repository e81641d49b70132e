/**
 * Finds the places at fault in a pattern, and the pieces of text that each place takes or should take. Start at
 * {@link io.regmend.repair.locate.Parts}, then {@link io.regmend.repair.locate.Alignment}.
 */
@NullMarked
package io.regmend.repair.locate;

import org.jspecify.annotations.NullMarked;
