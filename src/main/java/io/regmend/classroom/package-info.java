/**
 * Exercises, lessons, hints and marking. Start at {@link io.regmend.classroom.Judge}, which says whether an answer is
 * right, and {@link io.regmend.classroom.Hints}.
 */
@NullMarked
package io.regmend.classroom;

import org.jspecify.annotations.NullMarked;
