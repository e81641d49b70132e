/**
 * The syntax tree of a pattern, small edits of its text, and what a flavor must provide.
 *
 * <p>The tree keeps all that was typed, and each node knows its span in the source. So a fix can change {@code a+} to
 * {@code a*} by replacing one character, and leave the rest of the pattern alone. Start at
 * {@link io.regmend.syntax.Node} and {@link io.regmend.syntax.Flavor}.
 */
@NullMarked
package io.regmend.syntax;

import org.jspecify.annotations.NullMarked;
