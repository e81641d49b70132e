package io.regmend.exchange.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.match.Match;
import io.regmend.match.MatchesInText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The matches of a text as a table, with a column for each group.
 *
 * @param groups the heading of each group from 1 on: its name, or else its number
 */
public record MatchTable(List<String> groups, List<Entry> entries) {
    /**
     * One match. Lines and columns count from 1, and a column is a code point.
     *
     * @param captured nothing for a group that took no part
     */
    public record Entry(int line, int column, String text, List<Optional<String>> captured) {}

    /** Linear in the text. A line ends in LF, CR LF or CR. */
    public static MatchTable of(MatchesInText found, List<String> groupNames) {
        String text = found.text();
        List<Entry> entries = new ArrayList<>();
        int line = 1;
        int column = 1;
        int at = 0;
        for (Match match : found.matches()) {
            for (; at < match.span().start(); at++) {
                char sign = text.charAt(at);
                if (sign == '\n' || (sign == '\r' && !text.startsWith("\n", at + 1))) {
                    line++;
                    column = 1;
                } else if (!Character.isHighSurrogate(sign)) {
                    column++;
                }
            }
            List<Optional<String>> captured = match.groups().stream()
                    .skip(1)
                    .map(group -> group.map(span -> span.of(text)))
                    .toList();
            entries.add(new Entry(line, column, match.span().of(text), captured));
        }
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
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        for (Entry entry : entries) {
            ObjectNode captured = all.addObject()
                    .put("line", entry.line)
                    .put("column", entry.column)
                    .put("match", entry.text)
                    .putObject("groups");
            for (int i = 0; i < groups.size(); i++) {
                captured.put(groups.get(i), entry.captured.get(i).orElse(null));
            }
        }
        return all.toString();
    }
}
