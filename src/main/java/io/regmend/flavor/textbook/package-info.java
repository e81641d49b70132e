/**
 * All that is special to the expressions of a theory course. Start at {@link
 * io.regmend.flavor.textbook.TextbookFlavor}.
 */
@NullMarked
package io.regmend.flavor.textbook;

import org.jspecify.annotations.NullMarked;
