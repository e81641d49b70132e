package io.regmend.syntax;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the parsers of all flavors share: choices of sequences, brackets with a limit on their depth, and tokens. It
 * recurses on nesting only, never on length. A parser is used once.
 */
abstract class Parser {
    private final List<Token> tokens = new ArrayList<>();
    private int depth;

    abstract SyntaxTree parse();

    /** Reads the operator between two alternatives, if one is next. */
    abstract boolean skipChoiceOperator();

    /** Reads one part of a sequence with its quantifiers, or nothing where the sequence ends. */
    abstract @Nullable Node part();

    /** Stands for an alternative that has no parts. */
    abstract Node emptyAlternative();

    /** After parsing: the flags from each offset on at which they change. The first entry has the options. */
    NavigableMap<Integer, Set<Flag>> flagsFrom() {
        return new TreeMap<>(Map.of(0, Set.of()));
    }

    final List<Token> tokensUpToError() {
        try {
            parse();
        } catch (PatternException | LimitException stopped) {
            return sortedTokens();
        }
        return sortedTokens();
    }

    /** Notes a token, and gives its span back. */
    final Span token(Span span, Token.Kind kind) {
        tokens.add(new Token(span, kind));
        return span;
    }

    final Node choice() {
        List<Node> alternatives = new ArrayList<>();
        do {
            alternatives.add(sequence());
        } while (skipChoiceOperator());
        return alternatives.size() == 1
                ? alternatives.get(0)
                : new Node.Choice(spanOf(alternatives), List.copyOf(alternatives));
    }

    /** Reads something one level deeper. */
    final <T> T nested(Supplier<T> inner) {
        Limit.NESTING.check(++depth);
        T result = inner.get();
        depth--;
        return result;
    }

    final Node sequence() {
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

    /** A comment inside a class is noted before the class, and is dropped here in its favour. */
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
