/** The types that all ways of fixing share: a problem, and its fixes. The search starts at {@code search.Strategy}. */
@NullMarked
package io.regmend.repair;

import org.jspecify.annotations.NullMarked;
