/** What goes between a teacher and a class: a sealed set, a worksheet, and the answers that are handed in. */
@NullMarked
package io.regmend.classroom.homework;

import org.jspecify.annotations.NullMarked;
