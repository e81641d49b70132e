/**
 * What all edits are made with. An edit is a {@link io.regmend.repair.edit.Widening}, a {@link
 * io.regmend.repair.edit.Narrowing} or a {@link io.regmend.repair.edit.Respelling}; the small ones are in the folders
 * below.
 */
@NullMarked
package io.regmend.repair.edit;

import org.jspecify.annotations.NullMarked;
