package io.regmend.explain.pitfall;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;

/** Anchors that each apply to one alternative only. {@code ^cat|dog$} finds a match in "cats" and in "hotdog". */
final class LooseAnchors implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        if (!(node instanceof Node.Choice)) {
            return;
        }
        List<Node> alternatives = node.children();
        List<Node> first = alternatives.get(0).children();
        List<Node> last = alternatives.get(alternatives.size() - 1).children();
        long anchors = alternatives.stream()
                .flatMap(alternative -> alternative.children().stream())
                .filter(Node.Anchor.class::isInstance)
                .count();
        if (anchors == 2
                && first.size() > 1
                && last.size() > 1
                && isWritten(first.get(0), "^", lint)
                && isWritten(last.get(last.size() - 1), "$", lint)) {
            int afterCaret = first.get(0).span().end();
            int beforeDollar = last.get(last.size() - 1).span().start();
            Span inner = new Span(afterCaret, beforeDollar);
            // Do not warn about the idiom for trimming, ^\s+|\s+$, which has the same part on both sides.
            String body = lint.tree()
                    .text(new Span(inner.start(), alternatives.get(0).span().end()));
            if (!lint.tree().text(inner).equals(body + "|" + body)) {
                String meant = "^" + lint.outline().notation().group(lint.tree().text(inner)) + "$";
                lint.report(
                        "loose-anchors",
                        node.span(),
                        meant,
                        TextEdit.insert(inner.start(), lint.outline().notation().open()),
                        TextEdit.insert(inner.end(), ")"));
            }
        }
    }

    private static boolean isWritten(Node node, String anchor, Lint lint) {
        return node instanceof Node.Anchor
                && node.span().of(lint.tree().source()).equals(anchor);
    }
}
