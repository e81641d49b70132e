/** The tabs under the fixes. A new one is one more {@link io.regmend.ui.panels.Panel} in the list of the window. */
@NullMarked
package io.regmend.ui.panels;

import org.jspecify.annotations.NullMarked;
