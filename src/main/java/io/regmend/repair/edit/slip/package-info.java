/** Edits for misread syntax and slips of pasting. Each is a {@link io.regmend.repair.edit.Respelling}. */
@NullMarked
package io.regmend.repair.edit.slip;

import org.jspecify.annotations.NullMarked;
