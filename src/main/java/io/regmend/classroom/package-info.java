/** An exercise, and the verdict on an answer to it. Start at {@link io.regmend.classroom.Judge}. */
@NullMarked
package io.regmend.classroom;

import org.jspecify.annotations.NullMarked;
