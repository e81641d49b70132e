/** How a table is read: the preview of an import, and the choices that it shares with the marks of a class. */
@NullMarked
package io.regmend.ui.tables;

import org.jspecify.annotations.NullMarked;
