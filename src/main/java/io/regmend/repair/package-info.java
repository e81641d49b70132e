/**
 * Fixes. {@link io.regmend.repair.ClassicFixes} is the paper's Definition 13. {@link io.regmend.repair.BestFixes}
 * locates the slips, lets each kind of {@link io.regmend.repair.Edit} propose changes, verifies them on every example
 * and ranks them. {@link io.regmend.repair.Strategy} is the way in to both.
 */
@NullMarked
package io.regmend.repair;

import org.jspecify.annotations.NullMarked;
