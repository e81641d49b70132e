package io.regmend.workspace;

import java.util.Optional;

/**
 * A document as a window holds it.
 *
 * @param saved false if closing the window would lose something
 */
public record Work(Document document, Optional<DocumentFile> file, boolean saved) {
    /** A document that can be had again without a file, as from the command line that named it. */
    public static Work untitled(Document document) {
        return new Work(document, Optional.empty(), true);
    }
}
