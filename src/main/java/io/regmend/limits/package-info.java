/**
 * How much Regmend takes on, and how work is stopped. {@link io.regmend.limits.Limit} lists the limits; a {@link
 * io.regmend.limits.Budget} goes with every call that can take long.
 */
@NullMarked
package io.regmend.limits;

import org.jspecify.annotations.NullMarked;
