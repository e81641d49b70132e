package io.regmend.translate;

import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the parts of a pattern that are spelled alike in two flavors, but that their engines may run differently. */
final class EngineRules {
    private EngineRules() {}

    static List<Suspicion> suspicionsAbout(SyntaxTree tree) {
        return tree.nodes().stream()
                .flatMap(node -> causeAt(node).map(cause -> Suspicion.suspected(node, cause)).stream())
                .toList();
    }

    static boolean captures(Node node) {
        return (node instanceof Node.Group group && group.number() > 0)
                || node.children().stream().anyMatch(EngineRules::captures);
    }

    static boolean isUnbounded(Node node) {
        return (node instanceof Node.Repeat repeat && repeat.quantifier().isUnbounded())
                || node.children().stream()
                        .filter(child -> !(child instanceof Node.Group group
                                && group.kind().isLookaround()))
                        .anyMatch(EngineRules::isUnbounded);
    }

    /**
     * Rewrites {@code ab\Kc} as {@code (?<=ab)c}, which has the same first match. This works only if the part before
     * the {@code \K} has a fixed length.
     */
    static Node withoutKeep(Node root) {
        List<Node> parts = root instanceof Node.Sequence ? root.children() : List.of();
        List<Node> head = parts.stream()
                .takeWhile(part -> !(part instanceof Node.Anchor anchor && anchor.kind() == AnchorKind.MATCH_START))
                .toList();
        if (head.isEmpty()
                || head.size() == parts.size()
                || !head.stream().allMatch(part -> part.isSimple() && !(part instanceof Node.FlagSwitch))) {
            return root;
        }
        Span span = head.get(0).span().through(parts.get(head.size()).span());
        Node behind =
                new Node.Group(span, Span.at(span.start()), Node.Group.Kind.BEHIND, 0, new Node.Sequence(span, head));
        return new Node.Sequence(
                root.span(),
                Stream.concat(Stream.of(behind), parts.stream().skip(head.size() + 1L))
                        .toList());
    }

    static boolean refers(Node node) {
        return node instanceof Node.Backreference || node.children().stream().anyMatch(EngineRules::refers);
    }

    private static Optional<Suspicion.Cause> causeAt(Node node) {
        if (node instanceof Node.Repeat repeat && repeat.body() instanceof Node.Group) {
            boolean open = mayBeEmpty(repeat.body())
                    || (repeat.quantifier().max() > 1
                            && (captures(repeat.body()) || repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE));
            return Optional.of(Suspicion.Cause.ROUNDS).filter(any -> open);
        }
        if (node instanceof Node.Group group && group.kind().isLookbehind() && captures(group)) {
            return Optional.of(Suspicion.Cause.LOOKBEHIND);
        }
        return Optional.of(Suspicion.Cause.REFERENCE)
                .filter(any -> node instanceof Node.Backreference || node instanceof Node.Conditional);
    }

    private static boolean mayBeEmpty(Node node) {
        if (node instanceof Node.Choice) {
            return node.children().stream().anyMatch(EngineRules::mayBeEmpty);
        }
        if (node.oneOf().isPresent() || node instanceof Node.LineBreak) {
            return false;
        }
        return (node instanceof Node.Repeat repeat && repeat.quantifier().min() == 0)
                || (node instanceof Node.Group group && group.kind().isLookaround())
                || node instanceof Node.Conditional
                || node.children().stream().allMatch(EngineRules::mayBeEmpty);
    }
}
