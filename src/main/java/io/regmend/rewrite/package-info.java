/**
 * Rewrites of a pattern, with their steps: the prefix rewrite P and the normal form of choices. Start at {@link
 * io.regmend.rewrite.Prefixes} and {@link io.regmend.rewrite.ChoiceRules}.
 */
@NullMarked
package io.regmend.rewrite;

import org.jspecify.annotations.NullMarked;
