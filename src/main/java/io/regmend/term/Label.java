package io.regmend.term;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import org.jspecify.annotations.Nullable;

/** A numbered place in the pattern: a symbol, class, ε, assertion or backreference. Numbers start at 1. */
public record Label(int number, Node node) {
    public Span span() {
        return node.span();
    }

    /** Within one pattern the number says it all, and the node of a lookaround is costly to hash. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label label && number == label.number && span().equals(label.span());
    }

    @Override
    public int hashCode() {
        return number;
    }
}
