/** Mends one place after another, and puts the fixes together. Start at {@link io.regmend.repair.search.BestFixes}. */
@NullMarked
package io.regmend.repair.search;

import org.jspecify.annotations.NullMarked;
