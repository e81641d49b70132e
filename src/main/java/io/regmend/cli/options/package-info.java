/** The options that several subcommands share. Start at {@link io.regmend.cli.options.PatternOptions}. */
@NullMarked
package io.regmend.cli.options;

import org.jspecify.annotations.NullMarked;
