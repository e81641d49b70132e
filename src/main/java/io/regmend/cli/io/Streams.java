package io.regmend.cli.io;

import io.regmend.cli.windows.Consoles;
import io.regmend.exchange.TextFile;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Optional;
import picocli.CommandLine.Help.Ansi;

/**
 * What a command reads and writes. These are byte streams, so that the encoding does not depend on the locale.
 *
 * @param showsColour whether {@code out} is a terminal whose user has not turned colour off
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, boolean showsColour) {
    public Streams {
        in = new StandardInput(in);
    }

    /** Avoids {@code System.out}, which would hide that a pipe has closed. */
    public static Streams standard() {
        boolean colour = Ansi.AUTO.enabled() && !"dumb".equals(System.getenv("TERM"));
        Consoles consoles = Consoles.ofThisProcess();
        return new Streams(
                System.in, consoles.out(new FileOutputStream(FileDescriptor.out)), consoles.err(System.err), colour);
    }

    /** Reads a file, or standard input for {@code -}. Tells the user if the encoding had to be guessed. */
    public TextFile read(String name) {
        return read(name, Optional.empty());
    }

    public TextFile read(String name, Optional<Charset> encoding) {
        TextFile file = TextFile.decode(bytes(name), name, encoding);
        if (!file.guess().runs().isEmpty()) {
            new Errors(err).say(file.guess().text());
        }
        return file;
    }

    public byte[] bytes(String name) {
        if (!name.equals("-")) {
            return TextFile.bytes(name);
        }
        try (InputStream once = in) {
            return TextFile.bytes(once, name);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
