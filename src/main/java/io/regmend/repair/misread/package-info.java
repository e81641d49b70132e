/**
 * Finds slips in classes and from pasting. The fixes and the warnings both use this package. Start at
 * {@link io.regmend.repair.misread.Slip}.
 */
@NullMarked
package io.regmend.repair.misread;

import org.jspecify.annotations.NullMarked;
