package io.regmend.repair;

import io.regmend.derive.Mode;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Label;
import java.util.List;
import java.util.function.Consumer;

/** A search finds too much, or an anchor or lookaround stands in the way: {@code cat} becomes {@code \bcat\b}. */
final class ChangeAnchor implements Edit {
    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        blame.slips().stream()
                .flatMap(slip -> slip.wanted().stream())
                .map(Label::node)
                .filter(node -> node instanceof Node.Anchor || node instanceof Node.Group)
                .forEach(guard -> offer.accept(new Change(
                        outline.erase(guard),
                        guard instanceof Node.Anchor ? Weights.TYPO + Weights.PER_SYMBOL : 2 * Weights.TYPO,
                        Phrases.say("remove", outline.text(guard)))));
        if (blame.tooWide()
                && blame.notation().hasClassesAndCounts()
                && blame.setting().mode() == Mode.SEARCH) {
            tighten(blame, offer);
            surround("^", "", "anchor.start", Weights.COMMON, blame, offer);
            surround("", "$", "anchor.end", Weights.COMMON, blame, offer);
            surround("^", "$", "anchor.both", Weights.COMMON - Weights.PER_SYMBOL / 2, blame, offer);
            surround("\\b", "\\b", "anchor.word", Weights.TYPO, blame, offer);
            surround("\\b", "", "anchor.wordStart", Weights.ADDITION, blame, offer);
            surround("", "\\b", "anchor.wordEnd", Weights.ADDITION, blame, offer);
        }
    }

    /** {@code $} also holds before a last line break. */
    private static void tighten(Blame blame, Consumer<Change> offer) {
        for (Node node : blame.outline().nodes()) {
            if (node instanceof Node.Anchor anchor && anchor.kind().isEnd() && anchor.kind() != AnchorKind.TEXT_END) {
                String end = blame.notation().textEnd();
                offer.accept(new Change(
                        new TextEdit(node.span(), end),
                        Weights.COMMON - Weights.PER_SYMBOL,
                        Phrases.say("anchor.tighten", blame.outline().text(node), end)));
            }
        }
    }

    private static void surround(
            String before, String after, String words, double cost, Blame blame, Consumer<Change> offer) {
        Node root = blame.outline().tree().root();
        String source = root.span().of(blame.outline().tree().source());
        boolean choice = root instanceof Node.Choice;
        boolean present =
                (!before.isEmpty() && source.startsWith(before)) || (!after.isEmpty() && source.endsWith(after));
        if (choice || !present) {
            List<TextEdit> edits = List.of(
                    TextEdit.insert(
                            root.span().start(),
                            before + (choice ? blame.notation().open() : "")),
                    TextEdit.insert(root.span().end(), (choice ? ")" : "") + after));
            offer.accept(new Change(edits, cost + (present ? Weights.REACH : 0), Phrases.say(words)));
        }
    }
}
