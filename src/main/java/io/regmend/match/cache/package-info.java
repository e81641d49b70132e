/**
 * Derivative steps remembered as a DFA that is built on demand. Start at {@link io.regmend.match.cache.StateCache}.
 */
@NullMarked
package io.regmend.match.cache;

import org.jspecify.annotations.NullMarked;
