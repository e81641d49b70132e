package io.regmend.flavor.python;

import io.regmend.flavor.shared.PlainCursor;
import io.regmend.syntax.Flag;
import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Reads Python's inline flags, and tracks which flags are in force. */
final class PythonFlags {
    private static final String LETTERS = "imsxauLt";

    private final PythonParser parser;
    private final PlainCursor in;
    private final NavigableMap<Integer, Set<Flag>> from = new TreeMap<>();
    private Set<Flag> current;
    private boolean wholeIsUnicode;

    PythonFlags(PythonParser parser, Set<Flag> options) {
        this.parser = parser;
        this.in = parser.in;
        this.current = options;
        from.put(0, options);
    }

    boolean has(Flag flag) {
        return current.contains(flag);
    }

    Set<Flag> current() {
        return current;
    }

    void set(Set<Flag> flags) {
        current = flags;
        from.put(in.offset(), flags);
    }

    /** Maps each offset where the flags were set to the flags in force from there on. */
    NavigableMap<Integer, Set<Flag>> from() {
        return from;
    }

    boolean everCommented() {
        return from.values().stream().anyMatch(flags -> flags.contains(Flag.COMMENTS));
    }

    /**
     * After {@code (?}, reads flags and applies them. Returns true if they open a group, as in {@code (?i:…)}. Flags
     * such as {@code (?i)} are for the whole pattern, and are allowed only if they come {@code first}.
     */
    boolean read(int start, boolean first) {
        String on = letters();
        boolean dash = in.skip("-");
        String off = letters();
        int closer = in.next();
        if ((closer != ':' && closer != ')') || (off.isEmpty() && (dash || (on.isEmpty() && closer == ')')))) {
            throw in.error(start, "python.group");
        }
        boolean scoped = closer == ':';
        if (!scoped && (dash || !first)) {
            throw in.error(start, "python.flagsLate", dash ? on + "-" + off : on);
        }
        check(start, on, off, scoped);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        flags.addAll(current);
        on.chars().forEach(letter -> PythonFlavor.PYTHON.flag(letter).ifPresent(flags::add));
        off.chars().forEach(letter -> PythonFlavor.PYTHON.flag(letter).ifPresent(flags::remove));
        wholeIsUnicode |= !scoped && on.contains("u");
        if (!scoped && wholeIsUnicode && flags.contains(Flag.ASCII)) {
            throw in.error(start, "python.flagsClash");
        }
        if (on.contains("u")) {
            flags.remove(Flag.ASCII);
        }
        set(flags);
        return scoped;
    }

    private void check(int start, String on, String off, boolean scoped) {
        if ((on + off).contains("L")) {
            throw in.error(start, "python.locale");
        }
        if (on.contains("a") && on.contains("u")) {
            throw in.error(start, "python.flagsClash");
        }
        if (off.chars().anyMatch(letter -> ("aut" + on).indexOf(letter) >= 0) || (scoped && on.contains("t"))) {
            throw in.error(start, "python.flagsOff");
        }
        if (on.contains("t")) {
            parser.unsupported(start, "unsupported.template");
        }
    }

    private String letters() {
        StringBuilder letters = new StringBuilder();
        while (in.seesOneOf(LETTERS)) {
            letters.appendCodePoint(in.next());
        }
        return letters.toString();
    }
}
