/**
 * The papers' derivative. Read {@link io.regmend.derive.Definition9} first, and then {@link
 * io.regmend.derive.Deriver}, which computes the same and hands the constructs of real patterns to {@code Extensions}.
 */
@NullMarked
package io.regmend.derive;

import org.jspecify.annotations.NullMarked;
