/** Decides which fix is likeliest, and whether it is sure. Start at {@link io.regmend.repair.rank.Weights}. */
@NullMarked
package io.regmend.repair.rank;

import org.jspecify.annotations.NullMarked;
