package io.regmend.repair;

import io.regmend.derive.Mode;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;

/** A choice lacks a case: {@code png|jpg} becomes {@code png|jpg|gif}. Or the whole pattern lacks a kind of text. */
final class AddAlternative implements Edit {
    private static final int LONGEST_WORD = 12;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        blame.slips().stream()
                .flatMap(slip -> slip.labels().stream())
                .flatMap(label -> outline.enclosing(label.node()).stream())
                .filter(node ->
                        node instanceof Node.Choice && outline.parent(node).isPresent())
                .distinct()
                .forEach(choice -> blame.strayed().stretches(choice).stream()
                        .distinct()
                        .filter(found -> !found.isEmpty() && found.length() <= LONGEST_WORD)
                        .forEach(found -> addWord(choice, found, blame, offer)));
        Node root = outline.tree().root();
        for (String text :
                blame.generalises() && blame.setting().mode() == Mode.WHOLE_TEXT ? blame.missed() : List.<String>of()) {
            String shape = new Shapes(outline.tree()).of(text);
            if (!shape.equals(blame.notation().literal(text))) {
                offer.accept(new Change(
                        outline.addAlternative(root, shape),
                        2 * Weights.ADDITION + Weights.REACH,
                        Phrases.say("alternative", shape)));
            }
        }
    }

    @Override
    public boolean hasOnePlacePerSlip() {
        return false;
    }

    private static void addWord(Node choice, String found, Blame blame, Consumer<Change> offer) {
        boolean ofWords = choice.children().stream().allMatch(Replace::isPlainText);
        double cost = Weights.ADDITION + (ofWords ? Weights.PER_SYMBOL / 2 : Weights.PER_SYMBOL * found.length());
        String literal = blame.notation().literal(found);
        offer.accept(
                new Change(blame.outline().addAlternative(choice, literal), cost, Phrases.say("alternative", found)));
        choice.children().stream()
                .filter(alternative -> alternative instanceof Node.Empty && found.length() == 1)
                .forEach(empty -> offer.accept(
                        new Change(new TextEdit(empty.span(), literal), Weights.TYPO, Phrases.say("insert", found))));
    }
}
