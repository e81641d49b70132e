/** Puts the view models of one window together. Start at {@link io.regmend.ui.wiring.WindowViewModel}. */
@NullMarked
package io.regmend.ui.wiring;

import org.jspecify.annotations.NullMarked;
