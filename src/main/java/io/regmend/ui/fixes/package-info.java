/**
 * The fixes on offer, as cards to preview and apply.
 */
@NullMarked
package io.regmend.ui.fixes;

import org.jspecify.annotations.NullMarked;
