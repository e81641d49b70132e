/**
 * Text for a terminal: sentences in colour, and patterns and texts with carets in the right columns. Start at {@link
 * io.regmend.cli.terminal.Printer}.
 */
@NullMarked
package io.regmend.cli.terminal;

import org.jspecify.annotations.NullMarked;
