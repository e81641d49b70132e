package io.regmend.exchange;

import io.regmend.words.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens a file that a user has named. */
public final class InputFile {
    private static final Messages WORDS = Messages.of("exchange");

    private InputFile() {}

    /** Opens a file. Throws an {@link UnreadableException} if it is a folder, is missing or may not be read. */
    public static InputStream open(String name) throws IOException {
        try {
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw new UnreadableException(WORDS.text(name.isEmpty() ? "file.missing" : "file.folder", name));
            }
            return Files.newInputStream(path);
        } catch (NoSuchFileException | InvalidPathException missing) {
            throw new UnreadableException(WORDS.text("file.missing", name));
        } catch (AccessDeniedException denied) {
            throw new UnreadableException(WORDS.text("file.denied", name));
        } catch (FileSystemException other) {
            throw new UnreadableException(WORDS.text("file.failed", name, String.valueOf(other.getReason())));
        }
    }
}
