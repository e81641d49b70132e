/**
 * The status bar.
 */
@NullMarked
package io.regmend.ui.status;

import org.jspecify.annotations.NullMarked;
