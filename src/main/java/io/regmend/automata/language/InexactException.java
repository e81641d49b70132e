package io.regmend.automata.language;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Thrown for a part of a pattern that has no exact automaton here, such as a backreference. Refusing is better than
 * showing a wrong automaton.
 */
public final class InexactException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_CHARACTERS = 30;

    private final String pattern;
    private final transient Span span;
    private final transient Sentence sentence;

    private InexactException(String pattern, Span span, Sentence sentence) {
        super(null, null, false, false);
        this.pattern = pattern;
        this.span = span;
        this.sentence = sentence;
    }

    /** The language of a pattern. Throws this exception, naming the part at fault, if it has no exact automaton. */
    public static Language languageOf(Expression expression, Mode mode, Budget budget) {
        Optional<Term> obstacle = Language.obstacle(expression);
        if (obstacle.isEmpty()) {
            return new Language(expression, mode, budget);
        }
        Term term = obstacle.get();
        Label label = term instanceof Term.Atomic atomic ? atomic.first() : ((Term.Labelled) term).label();
        Outline outline = new Outline(expression.syntax());
        Span span = term instanceof Term.Atomic
                ? outline.enclosing(label.node()).stream()
                        .filter(node -> outline.loosened(node).isPresent())
                        .reduce((inner, outer) -> outer)
                        .or(() -> outline.enclosing(label.node()).stream()
                                .filter(Node.Repeat.class::isInstance)
                                .findFirst())
                        .map(Node::span)
                        .orElse(label.span())
                : label.span();
        String key = term instanceof Term.Look
                ? "look"
                : term instanceof Term.Atomic
                        ? "atomic"
                        : term instanceof Term.Conditional
                                ? "conditional"
                                : term instanceof Term.Call ? "call" : "reference";
        throw at(expression, span, part -> Messages.of("automata").sentence("inexact." + key, part));
    }

    /** The exception for a span of a pattern. {@code words} builds the sentence around the quoted part. */
    public static InexactException at(Expression expression, Span span, UnaryOperator<Sentence> words) {
        int label = expression.labels().stream()
                .filter(inner -> span.contains(inner.span()))
                .mapToInt(Label::number)
                .findFirst()
                .orElse(0);
        String part = Visible.head(expression.source(), span.start(), span.end(), QUOTED_CHARACTERS);
        return new InexactException(
                expression.source(), span, words.apply(Sentence.of(part, Sentence.Style.FAULT, label)));
    }

    /** The pattern that the span is in. In a comparison, it tells which of the two is at fault. */
    public String pattern() {
        return pattern;
    }

    public Span span() {
        return span;
    }

    public Sentence sentence() {
        return sentence;
    }

    @Override
    public String getMessage() {
        return sentence.text();
    }
}
