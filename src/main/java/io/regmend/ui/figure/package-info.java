/** Draws a laid-out automaton with GraphStream. Start at {@link io.regmend.ui.figure.Figure}. */
@NullMarked
package io.regmend.ui.figure;

import org.jspecify.annotations.NullMarked;
