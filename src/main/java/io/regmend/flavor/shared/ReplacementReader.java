package io.regmend.flavor.shared;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.ReplacementException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a replacement one part after another. Each flavor says how a part is read. A reader is used once. */
public abstract class ReplacementReader {
    protected final PlainCursor in;
    private final List<String> groupNames;
    private final ReplacementTraps traps;

    protected ReplacementReader(String source, List<String> groupNames, HostLanguage language) {
        this(source, groupNames, language, "trap.plain");
    }

    /** {@code plainBackslash} is the key of the message for a {@code \1} that is plain text. */
    protected ReplacementReader(String source, List<String> groupNames, HostLanguage language, String plainBackslash) {
        this.traps = new ReplacementTraps(source, groupNames, language, plainBackslash);
        this.in = new PlainCursor(source, SymbolUnit.CODE_POINT);
        this.groupNames = groupNames;
    }

    public final Replacement read() {
        List<Replacement.Part> parts = new ArrayList<>();
        List<Replacement.Trap> found = new ArrayList<>();
        while (in.peek() != Cursor.END) {
            int start = in.start();
            Replacement.Part part = part(start, in.next());
            // In $1\0, the backslash only keeps the digit out of the group's number. That is no trap.
            boolean endsNumber = !parts.isEmpty()
                    && parts.get(parts.size() - 1) instanceof Replacement.Captured
                    && part instanceof Replacement.Fixed fixed
                    && fixed.text().length() == 1
                    && Ascii.DIGIT.contains(fixed.text().charAt(0));
            parts.add(part);
            traps.in(part, in.spanFrom(start)).filter(any -> !endsNumber).ifPresent(found::add);
        }
        return new Replacement(parts, found);
    }

    /** Reads the rest of the part that begins with this symbol. */
    protected abstract Replacement.Part part(int start, int symbol);

    protected static Replacement.Part fixed(int symbol) {
        return new Replacement.Fixed(Character.toString(symbol));
    }

    protected final int groupCount() {
        return groupNames.size();
    }

    protected final boolean hasNames() {
        return groupNames.stream().anyMatch(name -> !name.isEmpty());
    }

    protected final Optional<Replacement.Part> named(String name) {
        List<Integer> groups = IntStream.rangeClosed(1, groupCount())
                .filter(group -> !name.isEmpty() && groupNames.get(group - 1).equals(name))
                .boxed()
                .toList();
        return groups.stream()
                .findFirst()
                .map(first ->
                        groups.size() == 1 ? new Replacement.Captured(first) : new Replacement.FirstCaptured(groups));
    }

    /** The part for a group number that has just been read. Throws if the pattern has no such group. */
    protected final Replacement.Part numbered(int start, long group) {
        if (group > groupCount()) {
            throw error(start, groupCount() == 0 ? "noGroups" : "noGroup", groupCount());
        }
        return new Replacement.Captured((int) group);
    }

    protected final ReplacementException error(int start, String key, Object... more) {
        return new ReplacementException(traps.error(in.spanFrom(start), key, more));
    }
}
