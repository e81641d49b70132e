package io.regmend.syntax;

import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which flags are in force at each offset of a pattern. Immutable.
 *
 * <p>In {@code a(?i)b}, the b ignores case and the a does not. Code that copies the b elsewhere must take its flags
 * along, or its meaning changes.
 */
public final class InlineFlags {
    private final NavigableMap<Integer, Set<Flag>> flagsFrom;
    private final boolean scopedOnly;

    /** Parses the pattern again, to collect its flags. */
    public InlineFlags(SyntaxTree tree) {
        Parser parser = tree.dialect().flavor().parser(tree.source(), tree.dialect());
        parser.parse();
        flagsFrom = parser.flagsFrom();
        scopedOnly = tree.dialect().flavor().has(Flavor.Trait.SCOPED_FLAGS);
    }

    /** The flags for the piece that starts at an offset. At offset 0 they are the flags of the dialect. */
    public Set<Flag> at(int offset) {
        return Set.copyOf(flagsFrom.floorEntry(offset).getValue());
    }

    /** The text that turns some flags into others, such as {@code (?i)}; empty if they are the same. */
    public static String switching(Set<Flag> from, Set<Flag> to) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        flags.addAll(from);
        StringBuilder switches = new StringBuilder();
        // The flag U goes first, because switching it also switches u.
        for (Flag flag : Stream.concat(Stream.of(Flag.UNICODE_CLASSES), Stream.of(Flag.values()))
                .toList()) {
            boolean on = to.contains(flag);
            if (on != flags.contains(flag)) {
                switches.append(on ? "(?" : "(?-").append(flag.letter()).append(')');
                flag.withImplied().forEach(on ? flags::add : flags::remove);
            }
        }
        return switches.toString();
    }

    /** Whether flags can be switched only at the very start of the pattern, or for a group as in {@code (?i:a)}. */
    public boolean isScopedOnly() {
        return scopedOnly;
    }

    /**
     * The flags to set at the start of a new pattern, for a piece from this offset. They are the piece's own flags, or
     * in a flavor with scoped flags, those of the whole pattern.
     */
    public Set<Flag> leading(int offset) {
        return at(scopedOnly ? Integer.MAX_VALUE : offset);
    }

    /** The opener of a group that turns some flags into others, such as {@code (?i:}; empty if they are the same. */
    public String opener(Set<Flag> from, Set<Flag> to) {
        if (from.equals(to)) {
            return "";
        }
        if (!scopedOnly) {
            String switches = switching(from, to);
            return switches.indexOf(')') == switches.length() - 1 ? switches.replace(')', ':') : "(?:" + switches;
        }
        // The flag a cannot be turned off with a minus. Turning u on does that.
        String off = lettersOnlyIn(from, to);
        String on = lettersOnlyIn(to, from) + (off.contains("a") ? "u" : "");
        off = off.replace("a", "");
        return "(?" + on + (off.isEmpty() ? "" : "-" + off) + ":";
    }

    private static String lettersOnlyIn(Set<Flag> flags, Set<Flag> others) {
        return flags.stream()
                .filter(flag -> !others.contains(flag))
                .sorted()
                .map(flag -> String.valueOf(flag.letter()))
                .collect(Collectors.joining());
    }
}
