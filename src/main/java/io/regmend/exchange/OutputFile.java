package io.regmend.exchange;

import io.regmend.words.Messages;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;

/** Writes a file completely or not at all. Every failure is an {@link UnwritableException}. */
public final class OutputFile {
    private static final Messages WORDS = Messages.of("exchange");

    private OutputFile() {}

    /** The file that a user has named. */
    public static Path named(String name) {
        try {
            if (name.isEmpty()) {
                throw refusal("write.noName", name, "");
            }
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw refusal("write.noName", name, "");
        }
    }

    /** Refuses to overwrite one of the input files, even under another name or through a link. */
    public static void checkIsNoneOf(Path file, List<Path> inputs) {
        for (Path input : inputs) {
            if (isSame(file, input)) {
                throw refusal("write.isInput", file, "");
            }
        }
    }

    /** Writes a text in UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A file that is replaced keeps its permissions, and a link to it stays a link. */
    public static void write(Path file, byte[] content) {
        try {
            if (Files.isDirectory(file)) {
                throw refusal("file.folder", file, "");
            } else if (!Files.exists(file)) {
                replace(file, content);
            } else if (!Files.isWritable(file)) {
                throw refusal("write.denied", file, "");
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device must not be replaced by a file.
                Files.write(file, content, StandardOpenOption.WRITE);
            }
        } catch (NoSuchFileException missing) {
            throw refusal("write.noFolder", file, "");
        } catch (AccessDeniedException denied) {
            throw refusal("write.denied", file, "");
        } catch (IOException other) {
            String reason = other instanceof FileSystemException system ? system.getReason() : other.getMessage();
            throw refusal("write.failed", file, String.valueOf(reason));
        }
    }

    /** Also creates the folders. This is for Regmend's own files, whose folder may not exist yet. */
    public static void writeWithFolders(Path file, byte[] content) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        } catch (IOException noFolder) {
            throw refusal("write.noFolder", file, "");
        }
        write(file, content);
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isRegularFile(file) && Files.isSameFile(file, other);
        } catch (IOException gone) {
            return false;
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        // Files.createTempFile would make a file that only its owner can read.
        Path draft = file.resolveSibling(".regmend-" + UUID.randomUUID() + ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static UnwritableException refusal(String key, Object file, String reason) {
        return new UnwritableException(WORDS.text(key, file, reason));
    }
}
