package io.regmend.workspace;

import java.util.Optional;

/**
 * A document as a window holds it.
 *
 * @param saved false if closing the window would lose something
 */
public record Work(Document document, Optional<DocumentFile> file, boolean saved) {
    /** Work with no file that still counts as saved, because it is easy to get again, say from the command line. */
    public static Work untitled(Document document) {
        return new Work(document, Optional.empty(), true);
    }
}
