/**
 * The finite automata of a pattern. {@link io.regmend.automata.AutomatonKind} lists the five kinds and builds each.
 * {@link io.regmend.automata.Fragment} has the rules of the construction by fragments.
 */
@NullMarked
package io.regmend.automata;

import org.jspecify.annotations.NullMarked;
