/**
 * Files that other programs write or read. {@link io.regmend.exchange.TextLines} reads a text file however it was
 * saved, and {@link io.regmend.exchange.GraphFormat} writes the drawing of an automaton.
 */
@NullMarked
package io.regmend.exchange;

import org.jspecify.annotations.NullMarked;
