/** The constructions, step by step: one view for all of them. */
@NullMarked
package io.regmend.ui.construction;

import org.jspecify.annotations.NullMarked;
