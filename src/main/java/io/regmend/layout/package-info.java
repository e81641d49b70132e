/**
 * Decides where the states, edges and texts of an automaton go, both in the window and in exports. Start at
 * {@link io.regmend.layout.Drawing}.
 *
 * <p>First the library ELK places the states. Then each edge takes the simplest free curve. Last, each text takes the
 * nearest free spot.
 */
@NullMarked
package io.regmend.layout;

import org.jspecify.annotations.NullMarked;
