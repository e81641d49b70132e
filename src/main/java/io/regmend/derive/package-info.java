/**
 * The papers' derivative, and nothing else. Read {@link io.regmend.derive.Definition9} first, and then {@link
 * io.regmend.derive.Deriver}, which computes the same for real patterns.
 */
@NullMarked
package io.regmend.derive;

import org.jspecify.annotations.NullMarked;
