package io.regmend.explain.pitfall;

import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;

/** A part that no text can get past: an anchor in the middle, as in {@code a$b}, or a class with no symbols. */
final class NeverMatches implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        if (!lint.isPractical()) {
            return;
        }
        if (node instanceof Node.SymbolClass some && some.symbols().isEmpty()) {
            lint.report("never-matches.class", node.span(), "");
        } else if (node instanceof Node.Anchor anchor
                && (anchor.kind().isEnd() || anchor.kind().isStart())) {
            boolean after = anchor.kind().isEnd();
            boolean strict = anchor.kind() == AnchorKind.TEXT_START || anchor.kind() == AnchorKind.TEXT_END;
            Optional<SymbolSet> beside = nearest(lint.siblings(node, after), after);
            if (beside.filter(symbols -> strict || !symbols.overlaps(LineBreaks.ALL))
                    .isPresent()) {
                String typed = lint.outline().text(node);
                if (typed.length() == 1 && LineBreaks.ALL.containsAll(beside.orElseThrow())) {
                    lint.reportFlag(".lines", node.span(), Flag.MULTILINE);
                    return;
                }
                lint.report(
                        after ? "never-matches.end" : "never-matches.start",
                        node.span(),
                        "\\" + typed,
                        typed.length() == 1
                                ? TextEdit.insert(node.span().start(), "\\")
                                : lint.outline().erase(node));
            }
        }
    }

    /**
     * The symbols that some parts can begin with or, if not {@code first}, end with. The result is empty if the parts
     * can match the empty text, or are too complex to tell.
     */
    private static Optional<SymbolSet> nearest(List<Node> parts, boolean first) {
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Node part = parts.get(first ? 0 : parts.size() - 1);
        if (part instanceof Node.Literal literal) {
            return Optional.of(SymbolSet.of(literal.symbol()));
        }
        if (part instanceof Node.SymbolClass some) {
            return Optional.of(some.symbols());
        }
        if (part instanceof Node.Choice) {
            return part.children().stream()
                    .map(alternative -> nearest(List.of(alternative), first))
                    .reduce(
                            Optional.of(SymbolSet.NONE),
                            (one, other) -> one.flatMap(symbols -> other.map(symbols::union)));
        }
        boolean passesOn = part instanceof Node.Sequence
                || (part instanceof Node.Repeat repeat && repeat.quantifier().min() > 0)
                || (part instanceof Node.Group group && !group.kind().isLookaround());
        return passesOn ? nearest(part.children(), first) : Optional.empty();
    }
}
