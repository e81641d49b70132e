/**
 * What an experienced person recalls whole, such as a list with a separator. {@link io.regmend.repair.idiom.Comment}
 * is a short one to start at, and {@code repair.search.Catalogue} lists them all.
 */
@NullMarked
package io.regmend.repair.idiom;

import org.jspecify.annotations.NullMarked;
