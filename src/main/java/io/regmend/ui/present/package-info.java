/** The window at a projector. Start at {@link io.regmend.ui.present.PresentationViewModel}. */
@NullMarked
package io.regmend.ui.present;

import org.jspecify.annotations.NullMarked;
