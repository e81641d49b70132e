package io.regmend.flavor.python;

import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Quantifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out how many symbols a subpattern can match, as Python does. Python needs this because a lookbehind must have a
 * fixed length.
 */
final class PythonWidths {
    /** Stands for no limit. It is further than Python can look behind. */
    private static final long ENDLESS = 1L << 32;

    private static final Width NOTHING = new Width(0, 0);

    private record Width(long least, long most) {
        Width plus(Width other) {
            return new Width(Math.min(ENDLESS, least + other.least), Math.min(ENDLESS, most + other.most));
        }

        Width or(Width other) {
            return new Width(Math.min(least, other.least), Math.max(most, other.most));
        }

        Width times(Quantifier counts) {
            return new Width(Math.min(ENDLESS, least * counts.min()), Math.min(ENDLESS, most * counts.max()));
        }

        boolean isFixed() {
            return least == most && most < ENDLESS;
        }
    }

    private final Map<Integer, Width> groups = new HashMap<>();

    /** Keeps the width of a group that has been closed, for its backreferences. */
    void note(Node.Group group) {
        groups.put(group.number(), of(group.body()));
    }

    /** Rejects a lookbehind whose length varies. The error points at the innermost part that varies. */
    void requireFixed(Node node) {
        if (!of(node).isFixed()) {
            node.children().forEach(this::requireFixed);
            throw PatternException.syntax(
                    node.span(), node instanceof Node.Choice ? "python.lookbehind.choice" : "python.lookbehind");
        }
    }

    private Width of(Node node) {
        if (node instanceof Node.Literal || node instanceof Node.SymbolClass) {
            return new Width(1, 1);
        } else if (node instanceof Node.Backreference reference) {
            return groups.getOrDefault(reference.group(), NOTHING);
        } else if (node instanceof Node.Repeat repeat) {
            return of(repeat.body()).times(repeat.quantifier());
        } else if (node instanceof Node.Group group
                && (group.number() > 0 || group.kind().isLookaround())) {
            return groups.getOrDefault(group.number(), NOTHING);
        }
        boolean choice = node instanceof Node.Choice || node instanceof Node.Conditional;
        List<Node> children = node.children();
        Width width = children.isEmpty() ? NOTHING : of(children.get(0));
        for (int i = 1; i < children.size(); i++) {
            width = choice ? width.or(of(children.get(i))) : width.plus(of(children.get(i)));
        }
        return choice && children.size() == 1 ? width.or(NOTHING) : width;
    }
}
