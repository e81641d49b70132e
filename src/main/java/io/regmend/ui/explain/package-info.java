/** The Explain panel, the warnings beside the editor, the strip about pasted code, and the quick reference. */
@NullMarked
package io.regmend.ui.explain;

import org.jspecify.annotations.NullMarked;
