/** Translates a pattern into another flavor, and shows each remaining difference with an example text. */
@NullMarked
package io.regmend.translate;

import org.jspecify.annotations.NullMarked;
