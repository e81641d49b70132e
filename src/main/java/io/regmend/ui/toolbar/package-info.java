/**
 * The row above the pattern: its flavor, its alphabet, undo and redo.
 */
@NullMarked
package io.regmend.ui.toolbar;

import org.jspecify.annotations.NullMarked;
