package io.regmend.exchange.examples;

import io.regmend.exchange.table.Headings;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A cell that says whether a text should match.
 *
 * @param plain true for a bare yes or no, whose meaning depends on the heading; false for "no match"
 * @param families the pairs of words that it belongs to, such as valid and invalid
 */
record SideWord(boolean shouldMatch, boolean plain, Set<String> families) {
    private static final int LONGEST = 30;
    private static final Map<String, SideWord> ALL = all();

    static Optional<SideWord> of(String cell) {
        return cell.length() > LONGEST
                ? Optional.empty()
                : Optional.ofNullable(ALL.get(cell)).or(() -> Optional.ofNullable(ALL.get(key(cell))));
    }

    boolean isKinOf(SideWord other) {
        return !Collections.disjoint(families, other.families);
    }

    /**
     * The form in which a cell is looked up. Punctuation is dropped only from words, so that -1 does not become 1. The
     * invisible emoji selector that may follow a tick is dropped too.
     */
    private static String key(String cell) {
        String word =
                cell.replace('\u00A0', ' ').replaceAll("[\\uFE0E\\uFE0F]", "").strip();
        return word.matches("\\p{L}(.*[\\p{L}\\p{M}])?[.?!]?") ? Headings.plain(word) : word;
    }

    private static Map<String, SideWord> all() {
        Map<String, SideWord> words = new HashMap<>();
        for (boolean plain : List.of(true, false)) {
            for (String family :
                    Headings.entry(plain ? "sides.plain" : "sides.named").split(";", -1)) {
                List<String> sides = List.of(family.split(":", -1));
                for (int side = 0; side < sides.size(); side++) {
                    for (String word : sides.get(side).split(",", -1)) {
                        words.merge(key(word), new SideWord(side == 0, plain, Set.of(family)), SideWord::merged);
                    }
                }
            }
        }
        return Map.copyOf(words);
    }

    private SideWord merged(SideWord other) {
        Set<String> both = new HashSet<>(families);
        both.addAll(other.families);
        return new SideWord(shouldMatch, plain, both);
    }
}
