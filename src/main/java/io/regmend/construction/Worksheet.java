package io.regmend.construction;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The table that one fills in while doing a construction. Cells are worked out when they are asked for.
 *
 * @param current the rows that the step is about
 * @param column the column that it is about; negative for none
 */
public record Worksheet(
        List<String> headings, int rows, IntFunction<List<String>> row, Set<Integer> current, int column) {
    public static final Worksheet NONE = new Worksheet(List.of(), 0, index -> List.of(), Set.of(), -1);

    /** Marks a state's name as textbooks do: an arrow for the start, and a star for an accepting state. */
    static String marked(String name, boolean start, boolean accepting) {
        return (start ? "→" : " ") + (accepting ? "*" : " ") + name;
    }
}
