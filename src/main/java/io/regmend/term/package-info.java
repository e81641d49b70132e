/**
 * Labelled expressions (Definition 1): what a pattern means once its brackets, flags and flavor are resolved. Start at
 * {@link io.regmend.term.Term}; {@link io.regmend.term.Expression#of} makes one from a syntax tree.
 */
@NullMarked
package io.regmend.term;

import org.jspecify.annotations.NullMarked;
