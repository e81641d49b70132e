package io.regmend.flavor.python;

import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.UnicodeProperties;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The groups of a Python pattern that have been read so far. Also checks the rules for references and lookbehinds. */
final class PythonGroups {
    private static final int OUTSIDE = Integer.MAX_VALUE;

    private final PlainCursor in;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<Integer> closed = new HashSet<>();
    private final PythonWidths widths = new PythonWidths();

    /** Where a conditional first tests each group. These are checked at the end, as the group may come later. */
    private final NavigableMap<Integer, Span> tests = new TreeMap<>();

    /** How many groups were opened before the outermost lookbehind that is being read. */
    private int beforeLookbehind = OUTSIDE;

    PythonGroups(PlainCursor in) {
        this.in = in;
    }

    List<String> names() {
        return names;
    }

    /** Opens a group and returns its number. */
    int open(int start, String name) {
        names.add(name);
        if (!name.isEmpty() && numbers.putIfAbsent(name, names.size()) != null) {
            throw in.error(start, "group.nameTwice", name);
        }
        return names.size();
    }

    void close(Node.Group group) {
        closed.add(group.number());
        widths.note(group);
    }

    Node lookbehind(Supplier<Node.Group> reader) {
        int outer = beforeLookbehind;
        beforeLookbehind = Math.min(outer, names.size());
        Node.Group group = reader.get();
        beforeLookbehind = outer;
        widths.requireFixed(group.body());
        return group;
    }

    String name(int start, char closer) {
        return in.upTo(closer).filter(PythonGroups::isIdentifier).orElseThrow(() -> in.error(start, "python.name"));
    }

    int numberOf(int start, String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw in.error(start, "python.unknownName", name);
        }
        return number;
    }

    /** Reads the name or number after {@code (?(}, with its bracket. */
    int tested(int start) {
        String name = in.upTo(')').orElseThrow(() -> in.error(start, "python.condition"));
        int group = isIdentifier(name) ? numberOf(start, name) : number(name);
        if (group <= 0) {
            throw in.error(start, "python.condition");
        }
        if (beforeLookbehind != OUTSIDE) {
            requireReadable(start, group);
        }
        tests.putIfAbsent(group, in.spanFrom(start));
        return group;
    }

    void requireReadable(int start, int group) {
        if (!closed.contains(group)) {
            throw in.error(start, group > names.size() ? "python.noGroup" : "python.openGroup", group);
        }
        if (group > beforeLookbehind) {
            throw in.error(start, "python.sameLookbehind");
        }
    }

    void requireTestedGroups() {
        Map.Entry<Integer, Span> missing = tests.higherEntry(names.size());
        if (missing != null) {
            throw PatternException.syntax(missing.getValue(), "python.noTestedGroup", missing.getKey());
        }
    }

    /** Reads a number like Python's {@code int}, which allows spaces, a sign and underscores. Returns 0 if it fails. */
    private static int number(String typed) {
        String digits = typed.strip();
        if (digits.startsWith("+_") || digits.endsWith("_") || digits.contains("__")) {
            return 0;
        }
        try {
            return Integer.parseInt(digits.replace("_", ""));
        } catch (NumberFormatException none) {
            return 0;
        }
    }

    private static boolean isIdentifier(String name) {
        return !name.isEmpty()
                && (name.charAt(0) == '_' || Character.isUnicodeIdentifierStart(name.codePointAt(0)))
                && name.codePoints().allMatch(UnicodeProperties::continuesIdentifier);
    }
}
