/** The side panel that shows θ: what each capturing group holds at the current step. */
@NullMarked
package io.regmend.ui.groups;

import org.jspecify.annotations.NullMarked;
