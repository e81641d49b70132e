package io.regmend.ui.parts;

import java.util.List;
import java.util.stream.Collectors;

/** A list of examples as the lines of a text area. The empty example is written ε, and a blank line is no example. */
public record ExampleLines(List<String> original) {
    private static final String EMPTY = "ε";

    public String text() {
        return original.stream().map(ExampleLines::line).collect(Collectors.joining("\n"));
    }

    /** The examples that an edited text stands for. A line that was not touched keeps its exact meaning. */
    public List<String> meant(String text) {
        return text.lines()
                .filter(line -> !line.isEmpty())
                .map(line -> original.stream()
                        .filter(example -> line(example).equals(line))
                        .findFirst()
                        .orElseGet(() -> line.equals(EMPTY) ? "" : new TypedExample("").meant(line)))
                .toList();
    }

    private static String line(String example) {
        return example.isEmpty() ? EMPTY : TypedExample.shown(example);
    }
}
