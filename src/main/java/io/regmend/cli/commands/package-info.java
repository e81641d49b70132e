/** The subcommands, one class for each. {@link io.regmend.cli.commands.PartialCommand} is a short one to start at. */
@NullMarked
package io.regmend.cli.commands;

import org.jspecify.annotations.NullMarked;
