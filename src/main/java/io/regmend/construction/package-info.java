/**
 * The constructions of a theory course, step by step. A {@link io.regmend.construction.Plan} gives a {@link
 * io.regmend.construction.Construction}, which the window and the command line both show.
 */
@NullMarked
package io.regmend.construction;

import org.jspecify.annotations.NullMarked;
