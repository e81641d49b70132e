package io.regmend.flavor.textbook;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code [ab]}, {@code [a,b]}, {@code [a-c]} and {@code [^a]} in course notation. */
final class TextbookClasses {
    private final TextbookCursor cursor;
    private final String source;
    private final SymbolSet alphabet;

    TextbookClasses(TextbookCursor cursor, String source, Dialect dialect) {
        this.cursor = cursor;
        this.source = source;
        alphabet = SymbolSet.of(dialect.course().orElse(""));
    }

    /** Whether the bracket just read starts a class. With an operator inside, as in {@code [ab+b]*}, it is a group. */
    boolean isNext() {
        boolean escaped = false;
        int[] inside = cursor.upTo(']').strip().codePoints().toArray();
        for (int i = 0; i < inside.length; i++) {
            int symbol = inside[i];
            boolean isOperator = TextbookParser.isSpecial(symbol) || cursor.isCourseSign(symbol);
            if (isOperator
                    && !escaped
                    && symbol != '\\'
                    && !TextbookCursor.isSpace(symbol)
                    && (i > 0 || symbol != '^')) {
                return false;
            }
            escaped = !escaped && symbol == '\\';
        }
        return true;
    }

    Node.SymbolClass read(Span opener) {
        boolean negated = cursor.nextIsCourseSign('^');
        if (negated) {
            cursor.take();
        }
        List<Node.SymbolClass.Member> members = new ArrayList<>();
        while (cursor.peek() != ']') {
            if (cursor.peek() == TextbookCursor.END) {
                throw PatternException.syntax(opener, "course.unclosed");
            } else if (isSign(',')) {
                cursor.take();
            } else {
                members.add(member());
            }
        }
        SymbolSet listed = SymbolSet.ofRanges(members.stream()
                .flatMap(member -> member.symbols().ranges().stream())
                .toList());
        return new Node.SymbolClass(
                opener.through(cursor.take()),
                negated ? Node.SymbolClass.Form.NEGATED_BRACKETS : Node.SymbolClass.Form.BRACKETS,
                negated ? alphabet.minus(listed) : listed,
                List.copyOf(members));
    }

    private Node.SymbolClass.Member member() {
        Span span = symbol();
        int first = source.codePointBefore(span.end());
        if (!isSign('-')) {
            return new Node.SymbolClass.Member(span, SymbolSet.of(first));
        }
        span = span.through(cursor.take());
        boolean hasEnd = cursor.peek() != ']' && cursor.peek() != TextbookCursor.END;
        span = hasEnd ? span.through(symbol()) : span;
        int last = source.codePointBefore(span.end());
        if (!hasEnd || last < first) {
            throw PatternException.syntax(span, "course.range");
        }
        return new Node.SymbolClass.Member(span, SymbolSet.range(first, last));
    }

    private Span symbol() {
        boolean escape = cursor.peek() == '\\';
        Span span = cursor.take();
        if (escape && cursor.adjacent() == TextbookCursor.END) {
            throw PatternException.syntax(span, "escape.trailing");
        }
        return escape ? span.through(cursor.take()) : span;
    }

    private boolean isSign(int sign) {
        return cursor.peek() == sign && !alphabet.contains(sign);
    }
}
