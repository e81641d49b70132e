/**
 * Whether a backtracking engine can be made to stall, with a text that does it. Start at {@link
 * io.regmend.explain.risk.Risk}.
 */
@NullMarked
package io.regmend.explain.risk;

import org.jspecify.annotations.NullMarked;
