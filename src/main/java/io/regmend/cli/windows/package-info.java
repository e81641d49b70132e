/** Undoes the damage that Windows does to arguments and output. Start at {@link io.regmend.cli.windows.CommandText}. */
@NullMarked
package io.regmend.cli.windows;

import org.jspecify.annotations.NullMarked;
