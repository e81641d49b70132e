/**
 * Files that other programs write or read. {@link io.regmend.exchange.TextLines} reads a text file however it was
 * saved; start there.
 */
@NullMarked
package io.regmend.exchange;

import org.jspecify.annotations.NullMarked;
