/** Small edits that let a pattern take less. Each is a {@link io.regmend.repair.edit.Narrowing}. */
@NullMarked
package io.regmend.repair.edit.narrower;

import org.jspecify.annotations.NullMarked;
