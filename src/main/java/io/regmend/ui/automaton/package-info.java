/**
 * The Automaton pane: a drawing or a table that follows the stepper, the construction step by step, and exports. Start
 * at {@link io.regmend.ui.automaton.AutomatonViewModel}.
 */
@NullMarked
package io.regmend.ui.automaton;

import org.jspecify.annotations.NullMarked;
