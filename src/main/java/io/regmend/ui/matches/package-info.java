/** The Groups tab: all matches as a table. */
@NullMarked
package io.regmend.ui.matches;

import org.jspecify.annotations.NullMarked;
