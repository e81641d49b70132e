package io.regmend.exchange.table;

import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.stream.Stream;

/** Names some rows, columns or sheets in a sentence. If there are many, it names the first few and counts the rest. */
public final class PlaceNames {
    private static final Messages WORDS = Messages.of("exchange");
    private static final int NAMED = 4;

    private PlaceNames() {}

    /** For example, "rows 2, 5 and 9". */
    public static Sentence rows(List<CellRow> rows) {
        return listed("row", rows.stream().map(row -> Sentence.plain(String.valueOf(row.number()))), rows.size());
    }

    /** {@code kind} is "column" or "sheet". */
    static Sentence parts(String kind, List<TablePart> parts) {
        Stream<Sentence> names = parts.stream()
                .map(part -> part.title().isEmpty()
                        ? Sentence.plain(String.valueOf(part.number()))
                        : WORDS.sentence("place.titled", part.number(), part.title()));
        return listed(kind, names, parts.size());
    }

    private static Sentence listed(String kind, Stream<Sentence> names, int count) {
        Stream<Sentence> shown = count > NAMED + 1
                ? Stream.concat(names.limit(NAMED), Stream.of(WORDS.sentence("place.more", count - NAMED)))
                : names;
        return WORDS.sentence("place." + kind + (count == 1 ? "" : "s"), WORDS.list("place.and", shown.toList()));
    }
}
