/**
 * The command line. Each subcommand is one class, listed in {@link io.regmend.cli.Cli}; its help and its other words
 * are in the {@code cli} bundle. Nothing here loads JavaFX.
 */
@NullMarked
package io.regmend.cli;

import org.jspecify.annotations.NullMarked;
