/**
 * What a command reads and writes, and how it ends. Start at {@link io.regmend.cli.io.Streams} and {@link
 * io.regmend.cli.io.Errors}.
 */
@NullMarked
package io.regmend.cli.io;

import org.jspecify.annotations.NullMarked;
