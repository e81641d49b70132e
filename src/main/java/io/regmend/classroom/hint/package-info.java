/** What a tutor says about a wrong answer. Start at {@link io.regmend.classroom.hint.Hints}. */
@NullMarked
package io.regmend.classroom.hint;

import org.jspecify.annotations.NullMarked;
