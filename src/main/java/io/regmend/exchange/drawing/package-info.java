/** The drawing of an automaton as SVG, DOT or TikZ. Start at {@link io.regmend.exchange.drawing.GraphFormat}. */
@NullMarked
package io.regmend.exchange.drawing;

import org.jspecify.annotations.NullMarked;
