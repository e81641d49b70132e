package io.regmend.rewrite;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a pattern that is to be rewritten.
 *
 * @param around the nodes that hold it, outermost first
 */
public record Focus(Expression expression, Node node, List<Node> around) {
    public static Focus whole(Expression expression) {
        return new Focus(expression, expression.syntax().root(), List.of());
    }

    /** The smallest subpattern that covers a selection; the whole pattern for an empty one. */
    public static Focus on(Expression expression, Span selection) {
        List<Node> around = new ArrayList<>();
        Node node = expression.syntax().root();
        while (!selection.isEmpty()) {
            List<Node> touched = node.children().stream()
                    .filter(child -> child.span().start() < selection.end()
                            && selection.start() < child.span().end())
                    .toList();
            if (touched.size() == 1 && touched.get(0).span().contains(selection)) {
                around.add(node);
                node = touched.get(0);
            } else if (!touched.isEmpty() && touched.size() < node.children().size()) {
                around.add(node);
                return new Focus(expression, someOf(node, touched), around);
            } else {
                break;
            }
        }
        return new Focus(expression, node, around);
    }

    public boolean isWhole() {
        return around.isEmpty();
    }

    public SyntaxTree tree() {
        return expression.syntax();
    }

    public String text() {
        return tree().text(node.span());
    }

    private static Node someOf(Node parent, List<Node> children) {
        Span span =
                children.get(0).span().through(children.get(children.size() - 1).span());
        if (children.size() == 1) {
            return children.get(0);
        }
        return parent instanceof Node.Choice ? new Node.Choice(span, children) : new Node.Sequence(span, children);
    }
}
