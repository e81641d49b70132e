/**
 * The building blocks of all edits. An edit is a {@link io.regmend.repair.edit.Widening}, a
 * {@link io.regmend.repair.edit.Narrowing} or a {@link io.regmend.repair.edit.Respelling}. The small edits themselves
 * are in the packages below this one.
 */
@NullMarked
package io.regmend.repair.edit;

import org.jspecify.annotations.NullMarked;
