/**
 * The pattern editor. The view model describes a {@link io.regmend.ui.pattern.PatternPicture}, and the view draws it.
 * There is one picture for what was typed, and one for the fix under the pointer.
 */
@NullMarked
package io.regmend.ui.pattern;

import org.jspecify.annotations.NullMarked;
