/**
 * Tells whether a backtracking engine can stall on a pattern, and finds a text that makes it stall. Start at
 * {@link io.regmend.explain.risk.Risk}.
 */
@NullMarked
package io.regmend.explain.risk;

import org.jspecify.annotations.NullMarked;
