package io.regmend.syntax;

import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;

/** The flags in force along a pattern. A piece that is copied elsewhere needs them to keep its meaning. Immutable. */
public final class InlineFlags {
    private final NavigableMap<Integer, Set<Flag>> flagsFrom;

    /** Reads the pattern once more. */
    public InlineFlags(SyntaxTree tree) {
        Parser parser = tree.dialect().flavor().parser(tree.source(), tree.dialect());
        parser.parse();
        flagsFrom = parser.flagsFrom();
    }

    /** The flags for what starts at an offset. At 0, they are the options. */
    public Set<Flag> at(int offset) {
        return Set.copyOf(flagsFrom.floorEntry(offset).getValue());
    }

    /** The text that turns some flags into others, such as {@code (?i)}; empty if they are the same. */
    public static String switching(Set<Flag> from, Set<Flag> to) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        flags.addAll(from);
        StringBuilder switches = new StringBuilder();
        // U goes first, because it takes u with it.
        for (Flag flag : Stream.concat(Stream.of(Flag.UNICODE_CLASSES), Stream.of(Flag.values()))
                .toList()) {
            boolean on = to.contains(flag);
            if (on != flags.contains(flag)) {
                switches.append(on ? "(?" : "(?-").append(flag.letter()).append(')');
                JavaGroupOpeners.withImplied(flag).forEach(on ? flags::add : flags::remove);
            }
        }
        return switches.toString();
    }
}
