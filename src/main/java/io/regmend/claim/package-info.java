/**
 * What a user says of a stretch of a text: that it should be a match, a group, or not matched. The window calls these
 * marks.
 */
@NullMarked
package io.regmend.claim;

import org.jspecify.annotations.NullMarked;
