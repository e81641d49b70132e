/**
 * What the rewrites of a pattern share, and state elimination.
 *
 * <p>{@link io.regmend.rewrite.Form} is a pattern as rewrite rules see it, and the place to start.
 * {@link io.regmend.rewrite.Elimination} turns an automaton into a pattern.
 */
@NullMarked
package io.regmend.rewrite;

import org.jspecify.annotations.NullMarked;
