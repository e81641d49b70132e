/**
 * The finite automata of a pattern, and the questions that they answer. {@link io.regmend.automata.AutomatonKind}
 * builds each of the four; {@link io.regmend.automata.Fragment} is the construction by fragments; {@link
 * io.regmend.automata.Comparison} compares two patterns.
 */
@NullMarked
package io.regmend.automata;

import org.jspecify.annotations.NullMarked;
