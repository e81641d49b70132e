/**
 * The pattern editor. The view model describes a {@link io.regmend.ui.pattern.PatternPicture}, and the view draws it
 * twice over: once for what was typed, and once for the fix under the pointer.
 */
@NullMarked
package io.regmend.ui.pattern;

import org.jspecify.annotations.NullMarked;
