/**
 * What a flavor knows about the programs that use its patterns: their strings, the calls that take a pattern, and the
 * names of the flags. Start at {@link io.regmend.syntax.literal.HostLanguage}.
 */
@NullMarked
package io.regmend.syntax.literal;

import org.jspecify.annotations.NullMarked;
