/** A pattern as rewrite rules see it, and a pattern for an automaton. Start at {@link io.regmend.rewrite.Form}. */
@NullMarked
package io.regmend.rewrite;

import org.jspecify.annotations.NullMarked;
