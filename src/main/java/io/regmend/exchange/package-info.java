/**
 * Reads and writes files safely. {@link io.regmend.exchange.TextLines} reads a text file however it was saved, and
 * {@link io.regmend.exchange.OutputFile} writes one whole or not at all.
 */
@NullMarked
package io.regmend.exchange;

import org.jspecify.annotations.NullMarked;
