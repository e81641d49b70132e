/**
 * The steps of a match, for going back and forth in, and how they are written. Start at {@link
 * io.regmend.trace.Trace}.
 */
@NullMarked
package io.regmend.trace;

import org.jspecify.annotations.NullMarked;
