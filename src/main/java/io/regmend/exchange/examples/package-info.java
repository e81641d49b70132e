/** Examples from a table, and to one. {@link io.regmend.exchange.examples.ExampleLayout} finds the texts and their sides. */
@NullMarked
package io.regmend.exchange.examples;

import org.jspecify.annotations.NullMarked;
