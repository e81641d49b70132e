package io.regmend.repair;

import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A class lacks a symbol, or a literal should be a class: {@code [a-z]+} becomes {@code [a-z_]+}. */
final class WidenClass implements Edit {
    private static final int MOST_NEW_MEMBERS = 6;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        if (!blame.notation().hasClassesAndCounts()) {
            return;
        }
        Map<Label, SymbolSet> together = new LinkedHashMap<>();
        for (Slip slip : blame.slips()) {
            slip.foundByLabel().forEach((label, found) -> {
                widen(label.node(), found, blame.outline(), offer);
                together.merge(label, found, SymbolSet::union);
            });
        }
        together.forEach((label, found) -> widen(label.node(), found, blame.outline(), offer));
    }

    private static void widen(Node node, SymbolSet found, Outline outline, Consumer<Change> offer) {
        if (!(node instanceof Node.Literal || node instanceof Node.SymbolClass)) {
            return;
        }
        ClassEditor editor = new ClassEditor(node, outline);
        SymbolSet lacking = found.minus(editor.symbols());
        if (lacking.isEmpty()) {
            return;
        }
        String old = outline.text(node);
        boolean literal = node instanceof Node.Literal;
        double base = literal ? Weights.ADDITION : Weights.COMMON;
        Optional<NamedClass> kind = NamedClass.holding(lacking).filter(named -> named != NamedClass.SPACE);
        if (lacking.size() <= MOST_NEW_MEMBERS) {
            // One digit or letter, added to a wide class, is more likely a sample of its kind.
            double sample =
                    kind.isPresent() && editor.symbols().size() >= JavaClasses.DIGIT.size() && !lacking.contains('_')
                            ? Weights.REACH
                            : 0;
            Sentence members = Phrases.some(lacking.symbols()
                    .mapToObj(s -> Sentence.code(Visible.symbol(s)))
                    .toList());
            offer.accept(new Change(
                    editor.add(lacking),
                    base + sample + Weights.PER_SYMBOL * (lacking.size() - 1),
                    Phrases.say(literal ? "allow" : "widen", members, old)));
        }
        kind.filter(named -> !literal && named != NamedClass.WORD).ifPresent(named -> {
            double reach = editor.symbols().size() < JavaClasses.DIGIT.size() ? 2 * Weights.REACH : Weights.PER_SYMBOL;
            offer.accept(new Change(editor.add(named), base + reach, Phrases.say("widen", named.plural(), old)));
        });
        NamedClass.holding(editor.symbols().union(lacking)).ifPresent(named -> {
            double growth =
                    Math.log(named.symbols().size() / (double) (editor.symbols().size() + lacking.size()));
            offer.accept(new Change(
                    outline.replaceOperand(node, named.operand(outline.tree().source())),
                    base + Weights.PER_SYMBOL + Weights.REACH * Math.min(2, growth),
                    Phrases.say("widen.to", named.singular(), old)));
        });
    }
}
