/** The dialogs that make an exercise, hand a set out, and hand the answers in. */
@NullMarked
package io.regmend.ui.homework;

import org.jspecify.annotations.NullMarked;
