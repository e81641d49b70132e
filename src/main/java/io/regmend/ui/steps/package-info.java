/**
 * The stepper: the text as a tape, and the partial derivatives after each symbol.
 */
@NullMarked
package io.regmend.ui.steps;

import org.jspecify.annotations.NullMarked;
