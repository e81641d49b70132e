/** Lessons, making exercises and marking in the window. Start at {@link io.regmend.ui.classroom.LessonViewModel}. */
@NullMarked
package io.regmend.ui.classroom;

import org.jspecify.annotations.NullMarked;
