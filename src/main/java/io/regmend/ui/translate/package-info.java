/** The strip that offers a translation, or another flavor. */
@NullMarked
package io.regmend.ui.translate;

import org.jspecify.annotations.NullMarked;
