/**
 * Slips of classes and of pasting. They are found here once, for the fixes and for the warnings. Start at {@link
 * io.regmend.repair.misread.Slip}.
 */
@NullMarked
package io.regmend.repair.misread;

import org.jspecify.annotations.NullMarked;
