/**
 * The words that users read, kept in resource bundles so that a teacher can translate them. Start at {@link
 * io.regmend.words.Messages}.
 */
@NullMarked
package io.regmend.words;

import org.jspecify.annotations.NullMarked;
