/** The prefix rewrite P, with its derivation. Start at {@link io.regmend.rewrite.prefix.PrefixDerivation}. */
@NullMarked
package io.regmend.rewrite.prefix;

import org.jspecify.annotations.NullMarked;
