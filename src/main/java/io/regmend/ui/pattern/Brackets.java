package io.regmend.ui.pattern;

import io.regmend.syntax.Span;
import io.regmend.syntax.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Bracket matching. It works on tokens, so an escaped bracket or one in a class does not count. */
final class Brackets {
    private Brackets() {}

    /** The innermost pair of which one bracket touches the caret, or nothing. */
    static List<Span> pairAt(List<Token> tokens, int caret) {
        Deque<Span> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.OPEN) {
                open.push(token.span());
            } else if (token.kind() == Token.Kind.CLOSE && !open.isEmpty()) {
                Span opener = open.pop();
                if (opener.contains(Span.at(caret)) || token.span().contains(Span.at(caret))) {
                    return List.of(opener, token.span());
                }
            }
        }
        return List.of();
    }
}
