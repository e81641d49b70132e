package io.regmend.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.Fields;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A copy of one window's unsaved work, for recovery after a crash.
 *
 * <p>The window keeps a file beside the copy locked. The system frees that lock however the process ends. So if a
 * copy's lock is free, its window is gone.
 */
public final class Recovery {
    private static final JsonFile FILE = new JsonFile("regmend-recovery", 3);
    private static final String SUFFIX = ".json";

    private final Path copy;
    private @Nullable FileChannel lock;
    private boolean closed;

    /** Unsaved work whose window is gone. This process now holds the lock on its copy. */
    public record Orphan(Recovery recovery, Work work) {}

    private Recovery(Path copy) {
        this.copy = copy;
    }

    /** Nothing is written until there is work to keep. */
    public static Recovery in(Folders folders) {
        return new Recovery(folder(folders).resolve(UUID.randomUUID() + SUFFIX));
    }

    /**
     * Finds the work whose windows are gone. A copy that cannot be read is left where it is.
     *
     * <p>Call this before the process has a copy of its own. On some systems, testing one's own lock frees it.
     */
    public static List<Orphan> orphans(Folders folders) {
        try (Stream<Path> files = Files.list(folder(folders))) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .flatMap(file -> new Recovery(file).adopt().stream())
                    .toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }

    /**
     * Keeps unsaved work, and drops the copy of saved work.
     *
     * @throws UnwritableException if there is no room for it
     */
    public synchronized void keep(Work work) {
        if (closed || work.saved()) {
            delete(copy);
            return;
        }
        ObjectNode content = DocumentFormat.blank(FILE, work.document());
        work.file()
                .ifPresent(file -> content.put("file", file.path().toString()).put("fingerprint", file.fingerprint()));
        DocumentFormat.put(content.putObject("document"), work.document());
        tryLock();
        OutputFile.writeWithFolders(copy, JsonFile.bytes(content));
    }

    /** Deletes the copy when the window closes. By then its work is saved or given up. */
    public synchronized void close() {
        closed = true;
        delete(copy);
        unlock();
        delete(lockFile());
    }

    private synchronized Optional<Orphan> adopt() {
        if (!tryLock()) {
            return Optional.empty();
        }
        try {
            Fields fields = FILE.read(TextFile.read(copy.toString()));
            Optional<DocumentFile> file = fields.has("file")
                    ? Optional.of(new DocumentFile(Path.of(fields.text("file")), fields.text("fingerprint")))
                    : Optional.empty();
            return Optional.of(new Orphan(this, new Work(DocumentFormat.read(fields.object("document")), file, false)));
        } catch (UnreadableException | InvalidPathException damaged) {
            unlock();
            return Optional.empty();
        }
    }

    /**
     * Takes the lock. Returns false only if another window holds it. On a file system without locks this returns true,
     * because it is better to offer work twice than to lose it.
     */
    private boolean tryLock() {
        try {
            if (lock == null) {
                Files.createDirectories(copy.resolveSibling(""));
                lock = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() == null) {
                    unlock();
                    return false;
                }
            }
            return true;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException noLocks) {
            return true;
        }
    }

    private void unlock() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException ignored) {
            // The lock is freed anyway when the process ends.
        }
        lock = null;
    }

    private Path lockFile() {
        return copy.resolveSibling(copy.getFileName() + ".lock");
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stays) {
            // At worst, work that is saved is offered once more.
        }
    }

    private static Path folder(Folders folders) {
        return folders.state().resolve("unsaved");
    }
}
