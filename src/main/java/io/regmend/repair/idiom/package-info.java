/**
 * Idioms: fixes that an experienced person knows by heart and writes in one go, such as a list with a separator.
 * {@link io.regmend.repair.idiom.Comment} is a short one to start with, and {@code repair.search.Catalogue} lists them
 * all.
 */
@NullMarked
package io.regmend.repair.idiom;

import org.jspecify.annotations.NullMarked;
