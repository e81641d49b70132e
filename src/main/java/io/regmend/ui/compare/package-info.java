/** The bar that compares the pattern with another. Start at {@link io.regmend.ui.compare.CompareViewModel}. */
@NullMarked
package io.regmend.ui.compare;

import org.jspecify.annotations.NullMarked;
