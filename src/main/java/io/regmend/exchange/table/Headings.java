package io.regmend.exchange.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Collectors;

/** The headings that mean one thing, in several languages. A cell must be such a heading, not just contain one. */
public record Headings(Set<String> names) {
    /** A longer cell is a question or a text, and need not be looked up. */
    private static final int LONGEST = 60;

    /** The headings listed under a key of {@code headings.properties}. */
    public static Headings of(String key) {
        return new Headings(
                Arrays.stream(entry(key).split(",")).map(Headings::plain).collect(Collectors.toUnmodifiableSet()));
    }

    public static String entry(String key) {
        return ResourceBundle.getBundle("messages.headings").getString(key);
    }

    /** The form in which headings are compared: lower case, no accents, and one space for each run of other signs. */
    public static String plain(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    static boolean areAlike(String one, String other) {
        return plain(one).isEmpty()
                ? one.strip().equals(other.strip())
                : plain(one).equals(plain(other));
    }

    public boolean has(String cell) {
        return cell.length() <= LONGEST && names.contains(plain(cell));
    }

    /** Like {@link #has}, but ignores the number of a question, as in "Response 2" or "Q2 answer". */
    public boolean hasNumbered(String cell) {
        return cell.length() <= LONGEST && names.contains(plain(cell).replaceFirst("^q?\\d+ | ?q?\\d+$", ""));
    }

    public List<Integer> in(CellRow row) {
        return row.columns(this::has);
    }
}
