/** The column with a page of a lesson, and the hints. Start at {@link io.regmend.ui.lesson.LessonViewModel}. */
@NullMarked
package io.regmend.ui.lesson;

import org.jspecify.annotations.NullMarked;
