/** Finds the places at fault, with the pieces of text that each takes or should take. Start at {@link
 * io.regmend.repair.locate.Parts}, then {@link io.regmend.repair.locate.Alignment}. */
@NullMarked
package io.regmend.repair.locate;

import org.jspecify.annotations.NullMarked;
