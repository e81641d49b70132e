/** The parts that several flavors are built from. Start at {@link io.regmend.flavor.shared.CursorParser}. */
@NullMarked
package io.regmend.flavor.shared;

import org.jspecify.annotations.NullMarked;
