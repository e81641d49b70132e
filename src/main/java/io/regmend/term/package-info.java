/**
 * Labelled expressions (Definition 1): what a pattern means once its brackets, flags and flavor are resolved.
 *
 * <p>In {@code (?i)ab*}, the a gets label 1 and the b gets label 2, so that a failure can name its place. The flag is
 * gone: the first symbol is simply the set of a and A.
 *
 * <p>Start at {@link io.regmend.term.Term}. {@link io.regmend.term.Expression#of} makes a term from a syntax tree.
 */
@NullMarked
package io.regmend.term;

import org.jspecify.annotations.NullMarked;
