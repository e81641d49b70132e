/** The small edits that people make, and what all edits are written with. Start at {@link io.regmend.repair.edit.Edit}. */
@NullMarked
package io.regmend.repair.edit;

import org.jspecify.annotations.NullMarked;
