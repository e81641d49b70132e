/** The Normal form panel. Start at {@link io.regmend.ui.normalform.NormalFormViewModel}. */
@NullMarked
package io.regmend.ui.normalform;

import org.jspecify.annotations.NullMarked;
