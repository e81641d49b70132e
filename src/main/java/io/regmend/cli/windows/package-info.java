/** What Windows does to arguments and to output, undone. Start at {@link io.regmend.cli.windows.CommandText}. */
@NullMarked
package io.regmend.cli.windows;

import org.jspecify.annotations.NullMarked;
