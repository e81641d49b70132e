/**
 * Where the states, edges and texts of an automaton go, for the window and the exports alike. Start at {@link
 * io.regmend.layout.Drawing}: ELK places the states, each edge then takes the plainest curve that is free, and each text
 * the nearest free spot.
 */
@NullMarked
package io.regmend.layout;

import org.jspecify.annotations.NullMarked;
