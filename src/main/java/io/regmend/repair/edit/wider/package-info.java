/** Small edits that let a pattern take more. Each is a {@link io.regmend.repair.edit.Widening}. */
@NullMarked
package io.regmend.repair.edit.wider;

import org.jspecify.annotations.NullMarked;
