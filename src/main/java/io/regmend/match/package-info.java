/**
 * Matching, which is one derivative step for each symbol, made fast. {@link io.regmend.match.Matcher} is the way in,
 * and {@link io.regmend.match.PlainRun} the plainest run.
 */
@NullMarked
package io.regmend.match;

import org.jspecify.annotations.NullMarked;
