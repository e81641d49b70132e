/**
 * Matches texts against a pattern, by taking one derivative step for each symbol.
 *
 * <p>{@link io.regmend.match.Matcher} is the class that other packages use. To see the algorithm, read
 * {@link io.regmend.match.PlainRun}. {@code FailureFinder} works out where a text fails. Most other classes here make
 * matching faster, or decide lookarounds.
 */
@NullMarked
package io.regmend.match;

import org.jspecify.annotations.NullMarked;
