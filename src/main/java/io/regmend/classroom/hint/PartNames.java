package io.regmend.classroom.hint;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names the parts of a pattern as a tutor would point at them: "the second {@code a*}". */
final class PartNames {
    private static final int QUOTED_SYMBOLS = 24;
    private static final int ORDINALS = 6;
    private final SyntaxTree tree;
    private final IdentityHashMap<Node, Node> parents = new IdentityHashMap<>();

    PartNames(SyntaxTree tree) {
        this.tree = tree;
        tree.nodes().forEach(node -> node.children().forEach(child -> parents.put(child, node)));
    }

    Optional<Node> parentOf(Node node) {
        return Optional.ofNullable(parents.get(node));
    }

    /** Widens a node to the brackets and quantifiers that hold only it, as from {@code a} to {@code (a)*}. */
    Node whole(Node node) {
        return parentOf(node)
                .filter(parent -> parent.children().size() == 1)
                .map(this::whole)
                .orElse(node);
    }

    /** Names a part inside a sentence. To say "the second", it counts equal text in the pattern, as a reader would. */
    Sentence of(Span span) {
        String text = span.of(tree.source());
        Sentence code = Sentence.code(shortened(text));
        if (span.isEmpty()) {
            return Hint.WORDS.sentence("part.empty");
        }
        List<Integer> starts = IntStream.range(0, tree.source().length())
                .filter(start -> tree.source().startsWith(text, start))
                .boxed()
                .toList();
        int index = starts.indexOf(span.start());
        if (starts.size() == 1) {
            return code;
        }
        return index == starts.size() - 1 && index > 1
                ? Hint.WORDS.sentence("part.last", code)
                : index < ORDINALS
                        ? Hint.WORDS.sentence("part." + (index + 1), code)
                        : Hint.WORDS.sentence("part.at", code, span.start() + 1);
    }

    Sentence of(List<Span> spans, String conjunction) {
        return Hint.WORDS.list(conjunction, spans.stream().map(this::of).toList());
    }

    /** Cuts the middle out of a long part. The end stays, since that is where a quantifier stands. */
    private static String shortened(String text) {
        int length = text.codePointCount(0, text.length());
        return Visible.text(
                length <= QUOTED_SYMBOLS
                        ? text
                        : text.substring(0, text.offsetByCodePoints(0, QUOTED_SYMBOLS / 2)) + "…"
                                + text.substring(text.offsetByCodePoints(0, length - QUOTED_SYMBOLS / 2)));
    }

    /** Names the gap between two parts, by the part before it if there is one. */
    Sentence gapAt(int offset) {
        Comparator<Node> longest = Comparator.comparingInt(node -> node.span().length());
        List<Node> parts = tree.nodes().stream()
                .filter(node ->
                        !node.span().isEmpty() && !(node instanceof Node.Sequence || node instanceof Node.Choice))
                .toList();
        if (offset == 0 || offset == tree.source().length()) {
            return Hint.WORDS.sentence(offset == 0 ? "gap.start" : "gap.end");
        }
        return parts.stream()
                .filter(node -> node.span().end() == offset)
                .max(longest)
                .map(node -> Hint.WORDS.sentence("gap.after", of(node.span())))
                .or(() -> parts.stream()
                        .filter(node -> node.span().start() == offset)
                        .max(longest)
                        .map(node -> Hint.WORDS.sentence("gap.before", of(node.span()))))
                .orElseGet(() -> Hint.WORDS.sentence("gap.at", offset + 1));
    }
}
