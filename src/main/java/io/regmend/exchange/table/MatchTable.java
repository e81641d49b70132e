package io.regmend.exchange.table;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.match.Match;
import io.regmend.match.MatchesInText;
import io.regmend.syntax.LineStarts;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The matches of a text as a table, with a column for each group.
 *
 * @param groups the heading of each group from 1 on: its name, or else its number
 */
public record MatchTable(List<String> groups, List<Entry> entries) {
    /**
     * One match. Lines and columns count from 1, and columns are counted in code points.
     *
     * @param captured the text of each group; empty for a group that took no part
     */
    public record Entry(int line, int column, String text, List<Optional<String>> captured) {}

    /** Linear in the text. An entry is made when it is asked for, since there may be a million. */
    public static MatchTable of(MatchesInText found, LineStarts lines, List<String> groupNames) {
        String text = found.text();
        int[] columns = new int[found.matches().size()];
        int column = 1;
        int at = 0;
        for (int i = 0; i < columns.length; i++) {
            int start = found.matches().get(i).span().start();
            int lineStart = lines.span(lines.lineOf(start)).start();
            column = lineStart > at ? 1 : column;
            for (at = Math.max(at, lineStart); at < start; at++) {
                column += Character.isHighSurrogate(text.charAt(at)) ? 0 : 1;
            }
            columns[i] = column;
        }
        List<Entry> entries = new AbstractList<>() {
            @Override
            public int size() {
                return columns.length;
            }

            @Override
            public Entry get(int index) {
                Match match = found.matches().get(index);
                List<Optional<String>> captured = match.groups().stream()
                        .skip(1)
                        .map(group -> group.map(span -> span.of(text)))
                        .toList();
                return new Entry(
                        lines.lineOf(match.span().start()) + 1,
                        columns[index],
                        match.span().of(text),
                        captured);
            }
        };
        List<String> headings = IntStream.range(0, groupNames.size())
                .mapToObj(i -> groupNames.get(i).isEmpty() ? String.valueOf(i + 1) : groupNames.get(i))
                .toList();
        return new MatchTable(headings, entries);
    }

    public String csv() {
        Stream<List<String>> rows = entries.stream()
                .map(entry -> Stream.concat(
                                Stream.of(String.valueOf(entry.line), String.valueOf(entry.column), entry.text),
                                entry.captured.stream().map(group -> group.orElse("")))
                        .toList());
        List<String> headings = Stream.concat(Stream.of("line", "column", "match"), groups.stream())
                .toList();
        return Csv.write(Stream.concat(Stream.of(headings), rows).toList());
    }

    public String json() {
        StringJoiner all = new StringJoiner(",", "[", "]");
        for (Entry entry : entries) {
            ObjectNode match = JsonNodeFactory.instance.objectNode();
            ObjectNode captured = match.put("line", entry.line)
                    .put("column", entry.column)
                    .put("match", entry.text)
                    .putObject("groups");
            for (int i = 0; i < groups.size(); i++) {
                captured.put(groups.get(i), entry.captured.get(i).orElse(null));
            }
            all.add(match.toString());
        }
        return all.toString();
    }
}
