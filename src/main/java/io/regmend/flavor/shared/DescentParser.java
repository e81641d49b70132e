package io.regmend.flavor.shared;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.syntax.Node;
import io.regmend.syntax.Parser;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The recursive descent that the parsers of all flavors share. It reads choices and sequences, limits the depth of
 * brackets, and collects tokens.
 *
 * <p>Only nesting causes recursion, so a long flat pattern cannot overflow the stack. A parser is used once.
 */
public abstract class DescentParser implements Parser {
    private final List<Token> tokens = new ArrayList<>();
    private int depth;

    /** Reads the operator between two alternatives, if one is next. */
    protected abstract boolean skipChoiceOperator();

    /** Reads one part of a sequence with its quantifiers. Returns null at the end of the sequence. */
    protected abstract @Nullable Node part();

    /** The node for an alternative with no parts, such as the second one in {@code a|}. */
    protected abstract Node emptyAlternative();

    @Override
    public final List<Token> tokensUpToError() {
        try {
            parse();
        } catch (PatternException | LimitException stopped) {
            return sortedTokens();
        }
        return sortedTokens();
    }

    /** Records a token and returns its span. */
    protected final Span token(Span span, Token.Kind kind) {
        tokens.add(new Token(span, kind));
        return span;
    }

    protected final Node choice() {
        List<Node> alternatives = new ArrayList<>();
        do {
            alternatives.add(sequence());
        } while (skipChoiceOperator());
        return alternatives.size() == 1
                ? alternatives.get(0)
                : new Node.Choice(spanOf(alternatives), List.copyOf(alternatives));
    }

    /** Reads something one level deeper. */
    public final <T> T nested(Supplier<T> inner) {
        Limit.NESTING.check(++depth);
        T result = inner.get();
        depth--;
        return result;
    }

    protected final Node sequence() {
        List<Node> parts = new ArrayList<>();
        for (Node part = part(); part != null; part = part()) {
            parts.add(part);
        }
        if (parts.isEmpty()) {
            return emptyAlternative();
        }
        return parts.size() == 1 ? parts.get(0) : new Node.Sequence(spanOf(parts), List.copyOf(parts));
    }

    private static Span spanOf(List<Node> nodes) {
        return nodes.get(0).span().through(nodes.get(nodes.size() - 1).span());
    }

    /** The tokens from left to right, with no overlaps. A comment inside a class is dropped, and the class is kept. */
    private List<Token> sortedTokens() {
        tokens.sort(Comparator.comparingInt(token -> token.span().start()));
        List<Token> apart = new ArrayList<>();
        int end = 0;
        for (Token token : tokens) {
            if (token.span().start() >= end) {
                apart.add(token);
                end = token.span().end();
            }
        }
        return apart;
    }
}
