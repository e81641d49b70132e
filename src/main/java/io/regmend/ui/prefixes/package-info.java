/** The Prefixes (P) panel. Start at {@link io.regmend.ui.prefixes.PrefixesViewModel}. */
@NullMarked
package io.regmend.ui.prefixes;

import org.jspecify.annotations.NullMarked;
