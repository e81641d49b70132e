package io.regmend.ui.model;

import io.regmend.limits.LimitException;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.Token;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/** What the parser made of a pattern. */
public sealed interface ParseResult {
    static ParseResult of(String pattern, Dialect dialect) {
        try {
            Expression expression = Expression.parse(pattern, dialect);
            return new Valid(
                    expression,
                    Token.of(pattern, dialect),
                    expression.labels().stream().map(ParseResult::placeOf).toList());
        } catch (PatternException e) {
            return new Invalid(pattern, Token.of(pattern, dialect), e.sentence(), Optional.of(e.span()));
        } catch (LimitException e) {
            return Invalid.because(pattern, Sentence.plain(e.getMessage()));
        }
    }

    /** Where a label is drawn. A lookaround gets only its opening bracket, and leaves the rest to the labels inside. */
    private static Span placeOf(Label label) {
        return label.node() instanceof Node.Group group
                ? group.opener()
                : label.node() instanceof Node.Conditional conditional ? conditional.opener() : label.span();
    }

    default String pattern() {
        return "";
    }

    default List<Token> tokens() {
        return List.of();
    }

    /** Where each label is; label 1 comes first. */
    default List<Span> labels() {
        return List.of();
    }

    /** Whether this parse gave that expression. Only then do results and label numbers for it apply here. */
    default boolean gave(Expression expression) {
        return this instanceof Valid valid && valid.expression().equals(expression);
    }

    /** Nothing is parsed yet: the window has only just opened, or an exercise has no answer. */
    record Pending() implements ParseResult {}

    record Valid(Expression expression, List<Token> tokens, List<Span> labels) implements ParseResult {
        @Override
        public String pattern() {
            return expression.source();
        }
    }

    /** The pattern cannot be used. A syntax error has a place, but a pattern past a limit has none. */
    record Invalid(String pattern, List<Token> tokens, Sentence reason, Optional<Span> place) implements ParseResult {
        static Invalid because(String pattern, Sentence reason) {
            return new Invalid(pattern, List.of(), reason, Optional.empty());
        }
    }
}
