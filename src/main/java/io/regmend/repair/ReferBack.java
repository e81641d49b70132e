package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A part is written twice where the same text was meant twice: {@code ['"]\w+['"]} becomes {@code (['"])\w+\1}. */
final class ReferBack implements Edit {
    private static final int HIGHEST_NUMBER = 9;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        Map<String, Node> firsts = new HashMap<>();
        for (Node node : blame.generalises() && blame.tooWide() ? blame.suspects() : List.<Node>of()) {
            if (isVariable(node) && outline.repetition(node).isEmpty()) {
                Node inner = node instanceof Node.Group group ? group.body() : node;
                Node first = firsts.computeIfAbsent(outline.text(inner), text -> node);
                if (first.span().end() <= node.span().start()) {
                    refer(first, node, blame, offer);
                }
            }
        }
    }

    @Override
    public boolean hasOnePlacePerSlip() {
        return false;
    }

    private static void refer(Node first, Node second, Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        boolean captured = first instanceof Node.Group group && group.number() > 0;
        int number = 1
                + (int) outline.nodes().stream()
                        .filter(node -> node instanceof Node.Group group
                                && group.number() > 0
                                && node.span().start() < first.span().start())
                        .count();
        // A new group must come last, or it would renumber others.
        if (number > HIGHEST_NUMBER
                || (!captured && number <= outline.tree().groupCount())
                || !outline.tree().quotes().isEmpty()) {
            return;
        }
        Node replaced = second instanceof Node.Group group && group.number() > 0 ? group.body() : second;
        List<TextEdit> edits = new ArrayList<>(List.of(new TextEdit(replaced.span(), "\\" + number)));
        if (!captured) {
            edits.addAll(List.of(
                    TextEdit.insert(first.span().start(), "("),
                    TextEdit.insert(first.span().end(), ")")));
        }
        Change change = new Change(
                edits, Weights.ADDITION, Phrases.say(captured ? "refer" : "refer.new", outline.text(second), number));
        offer.accept(captured ? change : change.freely());
    }

    private static boolean isVariable(Node node) {
        return node instanceof Node.SymbolClass
                || (node instanceof Node.Repeat repeat && repeat.body() instanceof Node.SymbolClass)
                || (node instanceof Node.Group group && !group.kind().isLookaround());
    }
}
