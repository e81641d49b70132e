package io.regmend.repair.pasted;

import io.regmend.limits.LimitException;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.SyntaxTree;
import java.util.List;
import java.util.Optional;

/** Asks the flavor's own parser what a pattern means, whatever its spelling. */
final class PatternShape {
    private PatternShape() {}

    /** A value that is equal for two spellings of one pattern, such as a line feed and {@code \n}. Empty if invalid. */
    static Optional<List<Object>> of(String pattern, Dialect dialect) {
        return parse(pattern, dialect)
                .map(tree -> tree.nodes().stream().map(PatternShape::meaning).toList());
    }

    /** Whether a pattern can match only at the start of the text. */
    static boolean isAnchored(String pattern, Dialect dialect) {
        return parse(pattern, dialect).filter(tree -> isAnchored(tree.root())).isPresent();
    }

    private static boolean isAnchored(Node node) {
        if (node instanceof Node.Sequence) {
            return node.children().stream()
                    .filter(child -> !(child instanceof Node.FlagSwitch))
                    .limit(1)
                    .anyMatch(PatternShape::isAnchored);
        }
        if (node instanceof Node.Choice
                || (node instanceof Node.Group group && !group.kind().isLookaround())) {
            return node.children().stream().allMatch(PatternShape::isAnchored);
        }
        return node instanceof Node.Anchor anchor && anchor.kind() == AnchorKind.TEXT_START;
    }

    private static Optional<SyntaxTree> parse(String pattern, Dialect dialect) {
        try {
            return Optional.of(SyntaxTree.parse(pattern, dialect));
        } catch (PatternException | LimitException unreadable) {
            return Optional.empty();
        }
    }

    private static Object meaning(Node node) {
        if (node instanceof Node.Literal literal) {
            return literal.symbol();
        }
        if (node instanceof Node.SymbolClass symbols) {
            return symbols.symbols();
        }
        if (node instanceof Node.Anchor anchor) {
            return anchor.rule();
        }
        if (node instanceof Node.Repeat repeat) {
            return repeat.quantifier();
        }
        if (node instanceof Node.Group group) {
            return group.kind();
        }
        return List.of(
                node.getClass(),
                node instanceof Node.Backreference reference
                        ? reference.group()
                        : node instanceof Node.Call call
                                ? call.group()
                                : node.children().size());
    }
}
