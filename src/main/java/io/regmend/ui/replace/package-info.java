/** The Replace tab: a replacement, its traps, and the text that it gives. */
@NullMarked
package io.regmend.ui.replace;

import org.jspecify.annotations.NullMarked;
