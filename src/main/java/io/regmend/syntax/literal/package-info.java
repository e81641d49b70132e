/**
 * What a flavor provides about the programs that its patterns stand in: their strings, the calls that take a pattern,
 * and the names of its flags. Start at {@link io.regmend.syntax.literal.HostLanguage}.
 */
@NullMarked
package io.regmend.syntax.literal;

import org.jspecify.annotations.NullMarked;
