/**
 * Warnings about likely mistakes in a pattern, with one class for each. Start at
 * {@link io.regmend.explain.pitfall.Pitfall}, which lists them.
 */
@NullMarked
package io.regmend.explain.pitfall;

import org.jspecify.annotations.NullMarked;
