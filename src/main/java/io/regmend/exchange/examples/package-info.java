/**
 * Reads examples from a table, and writes them to one. {@link io.regmend.exchange.examples.ExampleLayout} finds the
 * texts and their sides.
 */
@NullMarked
package io.regmend.exchange.examples;

import org.jspecify.annotations.NullMarked;
