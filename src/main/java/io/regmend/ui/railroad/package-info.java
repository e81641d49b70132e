/** The Diagram tab: the railroad diagram, lit as far as the stepper has come. */
@NullMarked
package io.regmend.ui.railroad;

import org.jspecify.annotations.NullMarked;
