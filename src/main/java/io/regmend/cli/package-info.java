/**
 * The command line. {@link io.regmend.cli.Cli} lists the subcommands. Their help and their other words are in the
 * {@code cli} bundle. Nothing here loads JavaFX.
 */
@NullMarked
package io.regmend.cli;

import org.jspecify.annotations.NullMarked;
