/** What an experienced person recalls whole, such as a list with a separator. Start at {@link
 * io.regmend.repair.idiom.Idioms}. */
@NullMarked
package io.regmend.repair.idiom;

import org.jspecify.annotations.NullMarked;
