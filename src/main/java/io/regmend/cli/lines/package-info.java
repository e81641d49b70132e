/**
 * The ways in which {@code regmend test} reports on the lines of a file. Start at {@link
 * io.regmend.cli.lines.LineReport}.
 */
@NullMarked
package io.regmend.cli.lines;

import org.jspecify.annotations.NullMarked;
