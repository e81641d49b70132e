package io.regmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regmend.cli.io.Streams;
import io.regmend.workspace.Document;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** One run of the command line, with all that it wrote and the documents that it opened. */
public record Run(int exit, String out, String err, List<Document> opened) {
    public static Run of(String... arguments) {
        return of(new byte[0], false, arguments);
    }

    public static Run of(byte[] input, boolean terminal, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<Document> opened = new ArrayList<>();
        int exit = new Cli(
                        new Streams(new ByteArrayInputStream(input), out, err, terminal),
                        work -> opened.add(
                                work.map(opening -> opening.work().document()).orElse(Document.WORKED_EXAMPLE)))
                .run(arguments);
        return new Run(exit, text(out), text(err), opened);
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }
}
