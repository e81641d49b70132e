/**
 * The pattern in words, its pitfalls, its backtracking risk, and where other flavors differ. Start at {@link
 * io.regmend.explain.Explanation} and {@link io.regmend.explain.Pitfall}.
 */
@NullMarked
package io.regmend.explain;

import org.jspecify.annotations.NullMarked;
