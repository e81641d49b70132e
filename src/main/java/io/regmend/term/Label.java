package io.regmend.term;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A numbered place in the pattern: a symbol, class, ε, assertion or backreference. In {@code a[bc]*a} the first a is
 * label 1, the class is label 2, and the second a is label 3.
 */
public record Label(int number, Node node) {
    public Span span() {
        return node.span();
    }

    /**
     * Compares the number and the span, but not the node. Within one pattern the number is enough, and the node of a
     * lookaround is a whole tree that is costly to compare and hash.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label label && number == label.number && span().equals(label.span());
    }

    @Override
    public int hashCode() {
        return number;
    }
}
