/**
 * Finding the answers of a class in a table or a folder, and marking them. Start at {@link
 * io.regmend.classroom.marking.Marking}.
 */
@NullMarked
package io.regmend.classroom.marking;

import org.jspecify.annotations.NullMarked;
