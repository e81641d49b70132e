/**
 * What a user says about a stretch of a text: that it should be a match, should be a group, or should not be matched.
 * In "page 12", a user might claim that "12" should be group 1. The window calls claims <em>marks</em>. Start at
 * {@link io.regmend.claim.Claim}.
 */
@NullMarked
package io.regmend.claim;

import org.jspecify.annotations.NullMarked;
