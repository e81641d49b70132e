/** The open document: all that a user works on. Start at {@link io.regmend.workspace.Document}. */
@NullMarked
package io.regmend.workspace;

import org.jspecify.annotations.NullMarked;
