/** The normal form of choices, with its steps. Start at {@link io.regmend.rewrite.choice.ChoiceRules}. */
@NullMarked
package io.regmend.rewrite.choice;

import org.jspecify.annotations.NullMarked;
