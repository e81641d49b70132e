/**
 * The pattern in words, the quick reference, and where other flavors differ. Start at {@link
 * io.regmend.explain.Explanation}.
 */
@NullMarked
package io.regmend.explain;

import org.jspecify.annotations.NullMarked;
