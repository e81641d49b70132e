/**
 * The syntax tree with its source spans, small text edits, and what a flavor must provide. Start at {@link
 * io.regmend.syntax.Node} and {@link io.regmend.syntax.Flavor}.
 */
@NullMarked
package io.regmend.syntax;

import org.jspecify.annotations.NullMarked;
