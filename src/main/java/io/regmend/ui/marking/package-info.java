/** The window with the marks of a class. Start at {@link io.regmend.ui.marking.MarkingViewModel}. */
@NullMarked
package io.regmend.ui.marking;

import org.jspecify.annotations.NullMarked;
