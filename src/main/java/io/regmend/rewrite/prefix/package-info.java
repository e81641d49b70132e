/**
 * The prefix rewrite P, which makes a pattern for the beginnings of another's matches: P({@code abc}) is
 * {@code abc|ab|a}. Start at {@link io.regmend.rewrite.prefix.PrefixDerivation}.
 */
@NullMarked
package io.regmend.rewrite.prefix;

import org.jspecify.annotations.NullMarked;
