package io.regmend.testing;

import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Purpose;
import io.regmend.exchange.table.TableFile;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;

/** Tables on one line: ↵ is a line feed, ⇤ a carriage return, ⇥ a tab and ﹏ a byte-order mark. */
public final class Tables {
    private Tables() {}

    public static String text(String table) {
        return table.replace('↵', '\n').replace('⇤', '\r').replace('⇥', '\t').replace('﹏', '\uFEFF');
    }

    public static byte[] bytes(String table) {
        return text(table).getBytes(StandardCharsets.UTF_8);
    }

    public static Layout layOut(String table, Picks picks, Purpose purpose) {
        return TableFile.of("a.csv", bytes(table)).layOut(picks, purpose);
    }

    public static String notes(Layout layout) {
        return Sentence.join(" ", layout.notes()).text();
    }

    /** The reason, and the numbers of the options; empty if there is no doubt. */
    public static String doubt(Layout layout) {
        return layout.doubt()
                .map(doubt -> doubt.reason() + " "
                        + doubt.options().stream().map(part -> part.number()).toList())
                .orElse("");
    }
}
