/**
 * Questions about all the texts that a pattern matches: how two patterns differ, how a text can be finished, and which
 * texts are worth trying. Start at {@link io.regmend.automata.language.Language} and {@link
 * io.regmend.automata.language.Comparison}.
 */
@NullMarked
package io.regmend.automata.language;

import org.jspecify.annotations.NullMarked;
