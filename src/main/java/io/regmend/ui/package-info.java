/**
 * The window. Each pane has a folder with a view, which only draws, and a view model, which needs no window.
 *
 * <p>Data flows one way. A keystroke changes the document in {@code model.Editor}; {@code model.Analysis} reads and
 * matches it in the background; each view model turns that into what its view shows; a click on a fix is one more
 * change to the document. Start at {@link io.regmend.ui.wiring.WindowViewModel}, which wires these together.
 */
@NullMarked
package io.regmend.ui;

import org.jspecify.annotations.NullMarked;
