package io.regmend.repair;

import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.SymbolSet;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The text has symbols that the pattern lacks: {@code color} becomes {@code colou?r}. */
final class Insert implements Edit {
    private static final int LONGEST = 12;

    /** Text for a gap, at a cost. */
    private record Filling(String text, double cost, Supplier<Sentence> description) {}

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        for (Slip slip : blame.slips()) {
            if (!slip.isExtra()) {
                continue;
            }
            List<Function<String, List<TextEdit>>> gaps = new ArrayList<>();
            slip.before()
                    .ifPresent(label ->
                            edge(label, outline, true).forEach(n -> gaps.add(t -> outline.insertAfter(n, t))));
            slip.after()
                    .ifPresent(label ->
                            edge(label, outline, false).forEach(n -> gaps.add(t -> outline.insertBefore(n, t))));
            if (gaps.isEmpty()) {
                gaps.add(text -> outline.insertAfter(outline.tree().root(), text));
            }
            separate(slip, blame, offer);
            for (Filling filling : fillings(slip, blame)) {
                for (Function<String, List<TextEdit>> gap : gaps) {
                    List<TextEdit> edits = gap.apply(filling.text);
                    double brackets = edits.size() > 1 ? Weights.REACH : 0;
                    offer.accept(new Change(edits, filling.cost + brackets, filling.description));
                }
            }
        }
    }

    @Override
    public boolean hasOnePlacePerSlip() {
        return false;
    }

    /** A sign in the middle of a repeated class separates two such runs: {@code \d+} becomes {@code \d+(?:\.\d+)?}. */
    private static void separate(Slip slip, Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        boolean sign = slip.found().length() == 1
                && !Character.isLetterOrDigit(slip.found().charAt(0));
        slip.before()
                .filter(label -> sign && blame.generalises() && slip.after().equals(slip.before()))
                .flatMap(label -> outline.repetition(label.node()))
                .ifPresent(repeat -> {
                    String more = blame.notation().literal(slip.found()) + outline.text(repeat);
                    String group = blame.notation().group(more);
                    offer.accept(new Change(
                            outline.insertAfter(repeat, group + "?"),
                            Weights.ADDITION,
                            Phrases.say("insert.optional", more)));
                    offer.accept(new Change(
                            outline.insertAfter(repeat, group + "*"),
                            Weights.ADDITION + Weights.PER_SYMBOL / 2,
                            Phrases.say("insert.any", more)));
                });
    }

    /** The nodes that end, or that start, with a label. The outermost comes first, as it is the plainest place. */
    private static List<Node> edge(Label label, Outline outline, boolean atEnd) {
        Deque<Node> nodes = new ArrayDeque<>();
        for (Node node : outline.enclosing(label.node())) {
            if (!(node instanceof Node.Sequence || node instanceof Node.Choice)) {
                nodes.push(node);
            }
            List<Node> siblings = outline.parent(node)
                    .filter(Node.Sequence.class::isInstance)
                    .map(Node::children)
                    .orElse(List.of());
            int index = outline.index(node);
            if (!siblings.isEmpty()
                    && !allSkippable(
                            atEnd ? siblings.subList(index + 1, siblings.size()) : siblings.subList(0, index))) {
                break;
            }
        }
        return List.copyOf(nodes);
    }

    private static boolean allSkippable(List<Node> nodes) {
        return nodes.stream()
                .allMatch(node -> node instanceof Node.Repeat repeat
                        && repeat.quantifier().min() == 0);
    }

    private static List<Filling> fillings(Slip slip, Blame blame) {
        Outline outline = blame.outline();
        Notation notation = outline.notation();
        String found = slip.found();
        int length = found.codePointCount(0, found.length());
        SymbolSet symbols = SymbolSet.of(found);
        double spelling = Weights.PER_SYMBOL * (length - 1);
        List<Filling> fillings = new ArrayList<>();
        if (length <= LONGEST) {
            String literal = notation.literal(found);
            String operand = length == 1 ? literal : notation.group(literal);
            fillings.add(new Filling(literal, Weights.TYPO + spelling, Phrases.say("insert", found)));
            fillings.add(new Filling(
                    notation.repeat(operand, Quantifier.OPTIONAL),
                    Weights.ADDITION + spelling,
                    Phrases.say("insert.optional", found)));
        }
        if (symbols.size() == 1) {
            String symbol = Character.toString(symbols.first());
            // Next to the same symbol, a person would repeat that one instead.
            boolean doubles = slip.labels().stream()
                    .anyMatch(label -> label.node() instanceof Node.Literal next && next.symbol() == symbols.first());
            double reach = length == 1 || doubles ? Weights.REACH : 0;
            fillings.add(new Filling(
                    notation.repeat(notation.literal(symbol), Quantifier.STAR),
                    Weights.ADDITION + reach,
                    Phrases.say("insert.any", symbol)));
        }
        String shape = new Shapes(outline.tree()).of(found);
        if (blame.generalises()
                && length > 1
                && shape.length() <= 2 * LONGEST
                && !shape.equals(notation.literal(found))) {
            // A sign and then digits, as in .25, is plainly a shape; letters may well be a word.
            double cost = Weights.ADDITION + (symbols.overlaps(JavaClasses.LETTER) ? 2 * Weights.REACH : 0);
            String group = notation.group(shape);
            fillings.add(new Filling(shape, cost + Weights.PER_SYMBOL / 2, Phrases.say("insert", shape)));
            fillings.add(new Filling(group + "?", cost, Phrases.say("insert.optional", shape)));
            fillings.add(new Filling(group + "*", cost + Weights.PER_SYMBOL, Phrases.say("insert.any", shape)));
        }
        blame.kindOf(symbols).ifPresent(named -> {
            String operand = named.operand(outline.tree().source());
            double cost = Weights.ADDITION + (named == NamedClass.DIGIT ? -Weights.PER_SYMBOL : 2 * Weights.REACH);
            if (length == 1) {
                fillings.add(new Filling(operand, cost, Phrases.say("insert.class", named.singular())));
                fillings.add(new Filling(
                        operand + "?",
                        cost + Weights.PER_SYMBOL / 2,
                        Phrases.say("insert.optional", named.singular())));
            }
            fillings.add(new Filling(operand + "*", cost + Weights.REACH, Phrases.say("insert.any", named.plural())));
        });
        return fillings;
    }
}
