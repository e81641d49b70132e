package io.regmend.cli.options;

import io.regmend.cli.io.Streams;
import io.regmend.exchange.examples.ExampleLayout;
import io.regmend.exchange.examples.ExampleTable;
import io.regmend.exchange.examples.RowExample;
import io.regmend.exchange.table.PartUse;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name files of examples. */
public final class ExampleFiles {
    @Option(names = "--accept-file", paramLabel = "FILE")
    private List<String> accept = new ArrayList<>();

    @Option(names = "--reject-file", paramLabel = "FILE")
    private List<String> reject = new ArrayList<>();

    @Option(names = "--text-column", paramLabel = "NAME")
    private @Nullable String textColumn;

    @Option(names = "--side-column", paramLabel = "NAME")
    private @Nullable String sideColumn;

    @Mixin
    private final TableOptions tables = new TableOptions();

    /**
     * Adds the files' examples to a document. If a table says whether a text should match, that overrules the option.
     */
    public Document addTo(Document document, Streams streams) {
        tables.pick(PartUse.TEXT, textColumn);
        tables.pick(PartUse.SIDE, sideColumn);
        Document more = document;
        for (boolean side : List.of(true, false)) {
            for (String name : side ? accept : reject) {
                more = more.withMore(
                        ExampleTable.of(RowExample.in(tables.read(name, new ExampleLayout(), streams)), side));
            }
        }
        return more;
    }
}
