package io.regmend.cli;

import io.regmend.exchange.ExampleTable;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that name files of examples. */
final class ExampleFiles {
    @Option(names = "--accept-file", paramLabel = "FILE")
    private List<String> accept = new ArrayList<>();

    @Option(names = "--reject-file", paramLabel = "FILE")
    private List<String> reject = new ArrayList<>();

    /** The document with the files' examples. A table that gives a text's side overrules the option. */
    Document addTo(Document document, Streams streams) {
        Document more = document;
        for (boolean side : List.of(true, false)) {
            for (String name : side ? accept : reject) {
                more = more.withMore(ExampleTable.read(streams.read(name)), side);
            }
        }
        return more;
    }
}
