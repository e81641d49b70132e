package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.Ascii;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The groups of a PCRE2 pattern. A reference may come before its group, so the pattern is read twice. The second
 * reading looks references up in the groups from the first.
 */
final class PcreGroups {
    private static final int LONGEST_NAME = 32;
    private static final int LARGEST_NUMBER = 65_535;

    private final PlainCursor in;
    private final @Nullable PcreGroups all;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Set<Integer>> numbers = new HashMap<>();
    /** The number of the group that was opened last. A branch reset turns it back. */
    private int latest;

    /** {@code all} has the groups from the first reading. During that reading it is null, and any reference passes. */
    PcreGroups(PlainCursor in, @Nullable PcreGroups all) {
        this.in = in;
        this.all = all;
    }

    List<String> names() {
        return names;
    }

    int latest() {
        return latest;
    }

    void resetTo(int number) {
        latest = number;
    }

    /** Opens a group and returns its number. */
    int open(int start, String name, boolean mayShare) {
        if (++latest > names.size()) {
            names.add("");
        }
        if (!name.isEmpty()) {
            Set<Integer> sharing = numbers.computeIfAbsent(name, same -> new LinkedHashSet<>());
            if (!names.get(latest - 1).isEmpty() && !names.get(latest - 1).equals(name)) {
                throw in.error(start, "pcre.twoNames");
            }
            if (sharing.add(latest) && sharing.size() > 1 && !mayShare) {
                throw in.error(start, "group.nameTwice", name);
            }
            names.set(latest - 1, name);
        }
        return latest;
    }

    /** Reads a name and what closes it. */
    String name(int start, char closer) {
        return in.upTo(closer)
                .filter(name -> !name.isEmpty()
                        && name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME
                        && !Character.isDigit(name.codePointAt(0))
                        && name.codePoints().allMatch(symbol -> symbol == '_' || Character.isLetterOrDigit(symbol)))
                .orElseThrow(() -> in.error(start, "pcre.name"));
    }

    boolean has(String name) {
        return all != null && all.numbers.containsKey(name);
    }

    /** Reads a name and its closer. Returns the numbers of the groups with that name. */
    List<Integer> named(int start, char closer) {
        String name = name(start, closer);
        if (all != null && !has(name)) {
            throw in.error(start, "javascript.unknownName", name);
        }
        return all == null ? List.of(1) : List.copyOf(all.numbers.getOrDefault(name, Set.of()));
    }

    boolean seesNumber() {
        return in.seesDigit(PlainCursor.DECIMAL)
                || (in.seesOneOf("+-")
                        && in.offset() + 1 < in.source().length()
                        && Ascii.DIGIT.contains(in.source().charAt(in.offset() + 1)));
    }

    /** Reads a group's number. With a sign it is relative: {@code -1} is the group opened last, {@code +1} the next. */
    int number(int start, boolean mayBeZero) {
        int sign = in.skip("+") ? 1 : in.skip("-") ? -1 : 0;
        long given = in.number(PlainCursor.DECIMAL);
        long number = sign == 0 ? given : sign > 0 ? latest + given : latest + 1 - given;
        if (given < 0
                || (given == 0 && (sign != 0 || !mayBeZero))
                || (sign < 0 && number <= 0)
                || number > (all == null ? LARGEST_NUMBER : all.names.size())) {
            throw in.error(start, "javascript.noGroup");
        }
        return (int) number;
    }
}
