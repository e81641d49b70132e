package io.regmend.explain.pitfall;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import java.util.List;
import java.util.Optional;

/** A backreference to a group that cannot have captured anything by then: {@code (a)|b\1}. */
final class UnsetGroup implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        // Skip the hard cases: groups that share a name or a number, and calls, which may set a group early.
        if (!(node instanceof Node.Backreference reference)
                || reference.groups().size() > 1
                || lint.outline().nodes().stream()
                        .anyMatch(some -> some instanceof Node.Call
                                || (some instanceof Node.Group group
                                        && group.kind() == Node.Group.Kind.BRANCH_RESET))) {
            return;
        }
        Outline outline = lint.outline();
        Optional<Node> group = outline.nodes().stream()
                .filter(some -> some instanceof Node.Group named && named.number() == reference.group())
                .findFirst();
        if (group.isEmpty()) {
            lint.report("unset-group.missing", node.span(), "");
            return;
        }
        List<Node> shared = outline.enclosing(group.get()).stream()
                .filter(outer -> outer.span().contains(node.span()))
                .toList();
        // In a loop, an earlier round may have set the group. A lookbehind may be read from right to left.
        boolean otherOrder = shared.stream()
                .anyMatch(outer -> (outer instanceof Node.Repeat repeat
                                && repeat.quantifier().max() > 1)
                        || (outer instanceof Node.Group look && look.kind().isLookbehind()));
        boolean negated = outline.enclosing(group.get()).stream()
                .anyMatch(outer -> outer instanceof Node.Group look
                        && look.kind().isNegative()
                        && !outer.span().contains(node.span()));
        if (negated
                || (!otherOrder
                        && (shared.get(0) instanceof Node.Choice
                                || group.get().span().end() > node.span().start()))) {
            lint.report("unset-group", node.span(), outline.text(group.get()));
        }
    }
}
