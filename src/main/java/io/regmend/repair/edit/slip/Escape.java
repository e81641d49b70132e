package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Escapes a sign that was meant literally: {@code 3.14} becomes {@code 3\.14}, and {@code 1+1} becomes {@code 1\+1}.
 */
public final class Escape implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        symptoms.parts()
                .filter(parts -> symptoms.isFromAProgram()
                        && parts.outline().tree().quotes().isEmpty())
                .ifPresent(parts -> {
                    dots(symptoms, offer);
                    for (Node node : parts.outline().nodes()) {
                        List<Span> signs = signsOf(node, symptoms.pattern());
                        String text = signs.stream()
                                .map(sign -> sign.of(symptoms.pattern()))
                                .collect(Collectors.joining());
                        if (!text.isEmpty()
                                && !text.equals(".")
                                && text.chars().allMatch(sign -> symptoms.someMissedHas(Character.toString(sign)))) {
                            Proposal escape = Proposal.of(
                                            "escape.sign",
                                            signs.stream()
                                                    .map(sign -> TextEdit.insert(sign.start(), "\\"))
                                                    .toList(),
                                            text)
                                    .with(
                                            "escape.ofClass",
                                            node instanceof Node.Repeat repeat
                                                    && !(repeat.body() instanceof Node.Literal))
                                    .with(
                                            "escape.anchor",
                                            node instanceof Node.Anchor
                                                    && (node.span().start() == 0) == text.equals("^")
                                                    && (text.equals("^")
                                                            || node.span().end()
                                                                    == symptoms.pattern()
                                                                            .length()));
                            offer.accept(node instanceof Node.Group ? escape.regrouping() : escape);
                        }
                    }
                });
    }

    /** Escapes each dot, and also all at once, as people forget them all. {@code .*} and {@code .+} are left alone. */
    private static void dots(Symptoms symptoms, Consumer<Proposal> offer) {
        List<Stretch> dots = symptoms.singles()
                .filter(single ->
                        !symptoms.leaked().isEmpty() && List.of(".", ".?").contains(single.text()))
                .toList();
        if (dots.size() > 1) {
            offer.accept(Proposal.of(
                            "escape.dots", dots.stream().map(Escape::escaping).toList(), ".")
                    .at(dots.get(0)));
        }
        dots.forEach(dot -> offer.accept(
                Proposal.of("escape.dot", escaping(dot), ".").at(dot).with("escape.leavesDots", dots.size() > 1)));
    }

    private static TextEdit escaping(Stretch dot) {
        return TextEdit.insert(dot.span().start(), "\\");
    }

    /** The operator characters of a node, such as the + of a repetition or the brackets of a group. */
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
        boolean bracketed = (node instanceof Node.Group group
                        && group.opener().length() == 1
                        && !(group.body() instanceof Node.Choice))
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
