/**
 * Records a match step by step, so that a user can go back and forth in it, and writes its derivatives and θ as text.
 * Start at {@link io.regmend.trace.Trace}.
 */
@NullMarked
package io.regmend.trace;

import org.jspecify.annotations.NullMarked;
