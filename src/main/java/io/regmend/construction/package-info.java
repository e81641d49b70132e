/**
 * The constructions of a theory course, step by step: from a pattern to an NFA, to a DFA, to the minimal DFA, and back
 * to a pattern.
 *
 * <p>Start at {@link io.regmend.construction.Plan}. It gives a {@link io.regmend.construction.Construction}, a series
 * of slides that both the window and the command line can show.
 */
@NullMarked
package io.regmend.construction;

import org.jspecify.annotations.NullMarked;
