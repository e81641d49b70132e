package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.syntax.SymbolSet;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A sign was meant as itself: {@code 3.14} becomes {@code 3\.14}, and {@code 1+1} becomes {@code 1\+1}. */
final class Escape implements Edit {
    private static final double COST = Weights.COMMON - Weights.PER_SYMBOL;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        String missed = String.join("", blame.missed());
        for (Node node : outline.nodes()) {
            List<Span> signs = signsOf(node, outline.tree().source());
            boolean dot = node instanceof Node.SymbolClass some && some.form() == Node.SymbolClass.Form.ANY;
            String text =
                    signs.stream().map(sign -> sign.of(outline.tree().source())).collect(Collectors.joining());
            boolean called = dot
                    ? text.equals(".") && blame.tooWide()
                    : !text.isEmpty()
                            && SymbolSet.of(missed).containsAll(SymbolSet.of(text))
                            && isNearSlip(node, text, blame);
            if (called && outline.tree().quotes().isEmpty()) {
                List<TextEdit> edits = signs.stream()
                        .map(sign -> TextEdit.insert(sign.start(), "\\"))
                        .toList();
                Change change = new Change(edits, COST, Phrases.say("escape", text));
                offer.accept(node instanceof Node.Group ? change.freely() : change);
            }
        }
    }

    /** A sign that a long text merely has somewhere else is no reason. */
    private static boolean isNearSlip(Node node, String signs, Blame blame) {
        return blame.slips().isEmpty()
                || blame.slips().stream()
                        .anyMatch(slip -> SymbolSet.of(slip.found()).overlaps(SymbolSet.of(signs))
                                || slip.labels().stream()
                                        .anyMatch(label -> label.span().start()
                                                        <= node.span().end()
                                                && node.span().start()
                                                        <= label.span().end()));
    }

    /** The single characters that make a node what it is. */
    private static List<Span> signsOf(Node node, String source) {
        Span span = node.span();
        if (node instanceof Node.Repeat repeat) {
            return List.of(first(repeat.quantifierSpan()));
        }
        if (node instanceof Node.Choice) {
            return node.children().stream()
                    .skip(1)
                    .map(alternative -> new Span(
                            alternative.span().start() - 1, alternative.span().start()))
                    .toList();
        }
        boolean bracketed = (node instanceof Node.Group group && group.opener().length() == 1)
                || (node instanceof Node.SymbolClass && source.charAt(span.start()) == '[');
        if (bracketed) {
            return List.of(first(span), new Span(span.end() - 1, span.end()));
        }
        return span.length() == 1 && !(node instanceof Node.Literal) ? List.of(span) : List.of();
    }

    private static Span first(Span span) {
        return new Span(span.start(), span.start() + 1);
    }
}
