package io.regmend.exchange.examples;

import io.regmend.exchange.table.Csv;
import io.regmend.match.Matcher;
import io.regmend.match.Verdict;
import java.util.ArrayList;
import java.util.List;

/** The examples of a file, split into those that should match and those that should not. */
public record ExampleTable(List<String> accept, List<String> reject) {
    /** Sorts examples by side. If the file gives no side for one, {@code otherwise} says whether it should match. */
    public static ExampleTable of(List<RowExample> examples, boolean otherwise) {
        ExampleTable table = new ExampleTable(new ArrayList<>(), new ArrayList<>());
        examples.forEach(
                example -> (example.shouldMatch().orElse(otherwise) ? table.accept : table.reject).add(example.text()));
        return table;
    }

    /** A row for each example, with what was expected, what the pattern says, and whether the two agree. */
    public static String write(Matcher matcher, List<String> accept, List<String> reject) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("text", "expected", "verdict", "result")));
        for (boolean side : List.of(true, false)) {
            for (String text : side ? accept : reject) {
                Verdict verdict = matcher.verdict(text);
                rows.add(List.of(
                        text,
                        side ? "match" : "no match",
                        verdict.id(),
                        (verdict == Verdict.MATCH) == side ? "pass" : "fail"));
            }
        }
        return Csv.marked(Csv.write(rows));
    }
}
