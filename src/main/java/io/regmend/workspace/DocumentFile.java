package io.regmend.workspace;

import io.regmend.exchange.OutputFile;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * Where a document is kept.
 *
 * @param fingerprint a hash of the bytes last read or written there, to notice if someone else changes the file
 */
public record DocumentFile(Path path, String fingerprint) {
    /**
     * Reads a document.
     *
     * @throws UnreadableException for a file that is missing, damaged, of another kind, or from a later version
     */
    public static Work open(Path path) {
        return open(path, TextFile.bytes(path.toString()));
    }

    /** Like {@link #open(Path)}, for a file whose bytes have already been read. */
    public static Work open(Path path, byte[] bytes) {
        Document document = DocumentFormat.read(TextFile.decode(bytes, path.toString()));
        return new Work(document, Optional.of(new DocumentFile(path.toAbsolutePath(), fingerprint(bytes))), true);
    }

    /**
     * Writes the file whole or not at all.
     *
     * @throws io.regmend.exchange.UnwritableException with the reason
     */
    public static DocumentFile save(Path path, Document document) {
        byte[] bytes = DocumentFormat.write(document);
        OutputFile.write(path, bytes);
        return new DocumentFile(path.toAbsolutePath(), fingerprint(bytes));
    }

    /**
     * Whether saving would overwrite someone's changes. A deleted file has none. An unreadable one counts as changed.
     */
    public boolean wasChangedByOthers() {
        try {
            return Files.exists(path)
                    && !fingerprint(TextFile.bytes(path.toString())).equals(fingerprint);
        } catch (UnreadableException unknown) {
            return true;
        }
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    private static String fingerprint(byte[] bytes) {
        return UUID.nameUUIDFromBytes(bytes).toString();
    }
}
