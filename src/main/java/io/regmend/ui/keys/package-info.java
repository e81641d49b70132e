/** The keyboard: which keys do what on each system. Start at {@link io.regmend.ui.keys.Keymap}. */
@NullMarked
package io.regmend.ui.keys;

import org.jspecify.annotations.NullMarked;
