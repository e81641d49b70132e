package io.regmend.cli;

import java.util.ArrayList;
import java.io.IOException;
import io.regmend.limits.Limit;
import java.util.List;
import picocli.CommandLine.Option;
import io.regmend.exchange.TextFile;

/** {@code --accept-file} and {@code --reject-file}: one example on each line that is not empty. */
final class ExampleFiles {
    @Option(names = "--accept-file", paramLabel = "FILE")
    private List<String> accept = new ArrayList<>();

    @Option(names = "--reject-file", paramLabel = "FILE")
    private List<String> reject = new ArrayList<>();

    /** The given texts, and then those of the files. */
    List<String> accept(List<String> given, Streams streams) throws IOException {
        return read(given, accept, streams);
    }

    List<String> reject(List<String> given, Streams streams) throws IOException {
        return read(given, reject, streams);
    }

    private static List<String> read(List<String> given, List<String> names, Streams streams) throws IOException {
        List<String> texts = new ArrayList<>(given);
        for (String name : names) {
            TextFile file = name.equals("-") ? TextFile.read(streams.in(), name) : TextFile.read(name);
            file.text().lines().filter(line -> !line.isEmpty()).limit(Limit.EXAMPLES.value() + 1L).forEach(texts::add);
        }
        return texts;
    }
}
