/** Sets of lessons, and their two kinds of file. Start at {@link io.regmend.classroom.lesson.ExerciseSet}. */
@NullMarked
package io.regmend.classroom.lesson;

import org.jspecify.annotations.NullMarked;
