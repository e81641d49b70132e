/**
 * Remembers derivative steps as a DFA that is built on demand.
 *
 * <p>On "aaaa", the pattern {@code a*b} takes the same step again and again. Here a step is computed once, and after
 * that it is looked up. Start at {@link io.regmend.match.cache.StateCache}.
 */
@NullMarked
package io.regmend.match.cache;

import org.jspecify.annotations.NullMarked;
