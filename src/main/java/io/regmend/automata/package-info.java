/** Finite automata of a pattern, and the questions that they answer. Start at {@link io.regmend.automata.Comparison}. */
@NullMarked
package io.regmend.automata;

import org.jspecify.annotations.NullMarked;
