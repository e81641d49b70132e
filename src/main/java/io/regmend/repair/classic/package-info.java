/** The fixes of Sulzmann and Lu, Definitions 11 to 13. Start at {@link io.regmend.repair.classic.ClassicFixes}. */
@NullMarked
package io.regmend.repair.classic;

import org.jspecify.annotations.NullMarked;
