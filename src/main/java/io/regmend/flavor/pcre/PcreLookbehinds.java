package io.regmend.flavor.pcre;

import io.regmend.limits.Limit;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks PCRE2's rules for lookarounds. No lookaround may contain {@code \K}. In a lookbehind, each alternative must
 * have a fixed length.
 */
final class PcreLookbehinds {
    private static final int LONGEST = 65_535;

    private final Node root;
    private final Map<Integer, Node.Group> groups = new HashMap<>();
    private final List<Node.Group> lookbehinds = new ArrayList<>();
    private final Map<Integer, Long> lengths = new HashMap<>();
    /** The groups whose length is being worked out. A group that depends on itself has no fixed length. */
    private final Set<Integer> open = new HashSet<>();

    private boolean sharedNumbers;

    PcreLookbehinds(Node root) {
        this.root = root;
    }

    void requireFixedLengths() {
        collect(root, false);
        for (Node.Group look : lookbehinds) {
            for (Node way : look.body() instanceof Node.Choice ? look.body().children() : List.of(look.body())) {
                length(way);
            }
        }
    }

    private void collect(Node node, boolean inLookaround) {
        boolean look = node instanceof Node.Group group && group.kind().isLookaround();
        if (node instanceof Node.Group group) {
            groups.putIfAbsent(group.number(), group);
            sharedNumbers |= group.kind() == Node.Group.Kind.BRANCH_RESET;
            if (group.kind().isLookbehind()) {
                lookbehinds.add(group);
            }
        } else if (inLookaround && node instanceof Node.Anchor anchor && anchor.kind() == AnchorKind.MATCH_START) {
            throw PatternException.syntax(node.span(), "pcre.keepInLookaround");
        }
        for (Node child : node.children()) {
            collect(child, inLookaround || look);
        }
    }

    private long length(Node node) {
        if (node instanceof Node.Literal || node instanceof Node.SymbolClass) {
            return 1;
        } else if (node instanceof Node.LineBreak) {
            throw varying(node);
        } else if (node instanceof Node.Backreference reference) {
            return ofGroup(sharedNumbers || reference.groups().size() > 1 ? 0 : reference.group(), node);
        } else if (node instanceof Node.Call call) {
            return ofGroup(call.group(), node);
        } else if ((node instanceof Node.Group group && group.kind().isLookaround())
                || (node instanceof Node.Conditional conditional
                        && conditional.test() == Node.Conditional.Test.NEVER)) {
            return 0;
        } else if (node instanceof Node.Repeat repeat) {
            boolean lookahead = repeat.body() instanceof Node.Group group
                    && group.kind().isLookaround()
                    && !group.kind().isLookbehind();
            if (!lookahead && repeat.quantifier().min() != repeat.quantifier().max()) {
                throw varying(node);
            }
            return checked(length(repeat.body()) * repeat.quantifier().min(), node);
        }
        boolean choice = node instanceof Node.Choice || node instanceof Node.Conditional;
        long total = 0;
        for (int i = 0; i < node.children().size(); i++) {
            long part = length(node.children().get(i));
            if (choice && i > 0 && part != total) {
                throw PatternException.syntax(node.span(), "pcre.lookbehind.choice");
            }
            total = choice ? part : total + part;
        }
        return checked(total, node);
    }

    private long ofGroup(int number, Node user) {
        Node.Group group = groups.get(number);
        Long known = lengths.get(number);
        if (known != null) {
            return known;
        }
        if (number == 0 || group == null || group.span().contains(user.span()) || !open.add(number)) {
            throw varying(user);
        }
        Limit.NESTING.check(open.size());
        long length = length(group.body());
        open.remove(number);
        lengths.put(number, length);
        return length;
    }

    private static long checked(long length, Node node) {
        if (length > LONGEST) {
            throw varying(node);
        }
        return length;
    }

    private static PatternException varying(Node node) {
        return PatternException.syntax(node.span(), "pcre.lookbehind");
    }
}
