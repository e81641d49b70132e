/** Prints the meaning of a pattern in another flavor, and shows by a text each difference that remains. */
@NullMarked
package io.regmend.translate;

import org.jspecify.annotations.NullMarked;
