/**
 * The fixes of Sulzmann and Lu, Definitions 11 to 13. Where the pattern does not fit the text, a fix adds an
 * alternative: for the text "ax", {@code ab} becomes {@code a(?:b|x)}. Start at
 * {@link io.regmend.repair.classic.ClassicFixes}.
 */
@NullMarked
package io.regmend.repair.classic;

import org.jspecify.annotations.NullMarked;
