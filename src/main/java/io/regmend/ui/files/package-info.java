/** Opening, saving, importing and recovering. Start at {@link io.regmend.ui.files.FilesViewModel}. */
@NullMarked
package io.regmend.ui.files;

import org.jspecify.annotations.NullMarked;
