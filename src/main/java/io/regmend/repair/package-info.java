/** What all ways of fixing share: a problem, and the fixes for it. The search for them starts at {@code search.Strategy}. */
@NullMarked
package io.regmend.repair;

import org.jspecify.annotations.NullMarked;
