/**
 * Explains a pattern in words, holds the quick reference, and tells where other flavors differ. Start at
 * {@link io.regmend.explain.Explanation}.
 */
@NullMarked
package io.regmend.explain;

import org.jspecify.annotations.NullMarked;
