/** Marking what should be matched, in the text and in the examples. */
@NullMarked
package io.regmend.ui.marks;

import org.jspecify.annotations.NullMarked;
