package io.regmend.flavor.javascript;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.SymbolUnit;
import io.regmend.symbols.UnicodeProperties;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The groups of a JavaScript pattern. They are counted before parsing, because the meaning of {@code \2} or {@code \k}
 * depends on later groups too.
 */
final class JavaScriptGroups {
    private final PlainCursor in;
    private final List<String> names = new ArrayList<>();

    /** The number of each named group, by the offset of its opening bracket. */
    private final Map<Integer, Integer> named = new LinkedHashMap<>();

    private final Map<String, List<Integer>> numbers = new HashMap<>();
    private int total;

    JavaScriptGroups(String source, PlainCursor in) {
        this.in = in;
        PlainCursor ahead = new PlainCursor(source, SymbolUnit.UTF16);
        boolean inClass = false;
        while (ahead.peek() != Cursor.END) {
            int start = ahead.offset();
            int symbol = ahead.next();
            if (symbol == '\\') {
                ahead.next();
            } else if (symbol == '[' || symbol == ']') {
                inClass = symbol == '[';
            } else if (symbol == '(' && !inClass && !ahead.sees("?")) {
                total++;
            } else if (symbol == '(' && !inClass && ahead.skip("?<") && !ahead.seesOneOf("=!")) {
                named.put(start, ++total);
            }
        }
    }

    int total() {
        return total;
    }

    boolean hasNames() {
        return !named.isEmpty();
    }

    List<String> names() {
        return names;
    }

    /** Opens a group and returns its number. */
    int open(String name) {

        names.add(name);
        return names.size();
    }

    /** Reads the {@code <name>} after {@code \k}. Returns the numbers of all groups with that name, even later ones. */
    List<Integer> reference(int start) {
        if (!in.skip("<")) {
            throw in.error(start, "reference.name");
        }
        String name = name(start);
        if (numbers.isEmpty()) {
            int back = in.offset();
            named.forEach((opener, number) -> {
                in.moveTo(opener + "(?<".length());
                numbers.computeIfAbsent(name(opener), same -> new ArrayList<>()).add(number);
            });
            in.moveTo(back);
        }
        List<Integer> number = numbers.get(name);
        if (number == null) {
            throw in.error(start, "javascript.unknownName", name);
        }
        return number;
    }

    /**
     * Checks that groups share a name only in different alternatives. Returns each name in the node with its opener.
     */
    Map<String, Span> requireNamesApart(Node node) {
        Map<String, Span> found = new HashMap<>();
        if (node instanceof Node.Group group
                && group.number() > 0
                && !names.get(group.number() - 1).isEmpty()) {
            found.put(names.get(group.number() - 1), group.opener());
        }
        for (Node child : hasNames() ? node.children() : List.<Node>of()) {
            for (Map.Entry<String, Span> inner : requireNamesApart(child).entrySet()) {
                if (found.putIfAbsent(inner.getKey(), inner.getValue()) != null && !(node instanceof Node.Choice)) {
                    throw PatternException.syntax(inner.getValue(), "group.nameTwice", "", inner.getKey());
                }
            }
        }
        return found;
    }

    /** Reads a name and its {@code >}. It may hold Unicode escapes, with or without the u flag. */
    String name(int start) {
        StringBuilder name = new StringBuilder();
        while (!in.skip(">")) {
            int symbol = in.skip("\\u") ? JavaScriptEscapes.codePoint(in) : in.next();
            if (symbol < 0 || !(isPart(symbol) || Character.getType(symbol) == Character.SURROGATE)) {
                throw in.error(start, "javascript.name");
            }
            name.appendCodePoint(symbol);
        }
        if (name.isEmpty()
                || !isStart(name.codePointAt(0))
                || !name.codePoints().allMatch(JavaScriptGroups::isPart)) {
            throw in.error(start, "javascript.name");
        }
        return name.toString();
    }

    private static boolean isStart(int symbol) {
        return symbol == '$' || symbol == '_' || Character.isUnicodeIdentifierStart(symbol);
    }

    private static boolean isPart(int symbol) {
        return symbol == '$'
                || symbol == '\u200C'
                || symbol == '\u200D'
                || UnicodeProperties.continuesIdentifier(symbol);
    }
}
