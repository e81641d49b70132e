/**
 * The sentence under the pattern, which says what is wrong or that nothing is.
 */
@NullMarked
package io.regmend.ui.diagnosis;

import org.jspecify.annotations.NullMarked;
