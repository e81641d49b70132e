/**
 * The finite automata of a pattern. {@link io.regmend.automata.AutomatonKind} builds each of the four, and {@link
 * io.regmend.automata.Fragment} is the construction by fragments.
 */
@NullMarked
package io.regmend.automata;

import org.jspecify.annotations.NullMarked;
