/**
 * Rewrites the choices of a pattern into a normal form, step by step: {@code b|a|b} becomes {@code a|b}. Start at
 * {@link io.regmend.rewrite.choice.ChoiceRules}.
 */
@NullMarked
package io.regmend.rewrite.choice;

import org.jspecify.annotations.NullMarked;
