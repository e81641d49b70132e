package io.regmend.syntax;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A parsed pattern.
 *
 * @param groupNames the name of each capturing group from group 1 on, empty where it has none
 * @param notation writes new pieces in the style of this pattern
 * @param quotes the stretches in which the syntax is switched off, without their {@code \Q} and {@code \E}
 */
public record SyntaxTree(
        String source, Dialect dialect, Node root, List<String> groupNames, Notation notation, List<Span> quotes) {

    /**
     * Parses in time linear in the pattern.
     *
     * @throws PatternException for a syntax error or unsupported syntax
     * @throws io.regmend.limits.LimitException for a pattern that is too long or nests too deep
     */
    public static SyntaxTree parse(String source, Dialect dialect) {
        Limit.PATTERN_LENGTH.checkLength(source);
        return dialect.flavor().parser(source, dialect).parse();
    }

    /** Nothing where {@link #parse} would throw. */
    public static Optional<SyntaxTree> ifValid(String source, Dialect dialect) {
        try {
            return Optional.of(parse(source, dialect));
        } catch (PatternException | LimitException unusable) {
            return Optional.empty();
        }
    }

    public int groupCount() {
        return groupNames.size();
    }

    /** What a person calls a group: its name, or else its number. */
    public String groupTitle(int number) {
        String name = number >= 1 && number <= groupCount() ? groupNames.get(number - 1) : "";
        return name.isEmpty() ? String.valueOf(number) : name;
    }

    /** The first capturing group that has this number. */
    public Optional<Node.Group> group(int number) {
        return nodes().stream()
                .filter(Node.Group.class::isInstance)
                .map(Node.Group.class::cast)
                .filter(group -> number > 0 && group.number() == number)
                .findFirst();
    }

    /** Every node, parents before their children, in source order. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        collect(root, nodes);
        return nodes;
    }

    /**
     * The text of a span, written so that it means the same elsewhere. The dot in {@code \Qa.b\E} is given as
     * {@code \.}.
     */
    public String text(Span span) {
        if (span.isEmpty() || quotes.isEmpty()) {
            return span.isEmpty() ? "" : unquoted(span);
        }
        if (quotes.stream().anyMatch(quote -> quote.contains(span))) {
            return notation.literal(span.of(source));
        }
        return (isQuoted(span.start()) ? "\\Q" : "") + span.of(source) + (isQuoted(span.end()) ? "\\E" : "");
    }

    /** Whether text inserted at this offset would be taken literally. */
    boolean isQuoted(int offset) {
        return quotes.stream().anyMatch(quote -> quote.contains(Span.at(offset)));
    }

    /**
     * The text of a span outside quotes. Half of a surrogate pair, or a lone backslash, is written as an escape,
     * because it could not stand elsewhere as it is.
     */
    private String unquoted(Span span) {
        if (span.length() == 1 && source.charAt(span.start()) == '\\') {
            return notation.literal('\\');
        }
        String head = splitsPair(span.start()) ? notation.literal(source.charAt(span.start())) : "";
        String tail = splitsPair(span.end()) ? notation.literal(source.charAt(span.end() - 1)) : "";
        return head
                + source.substring(span.start() + (head.isEmpty() ? 0 : 1), span.end() - (tail.isEmpty() ? 0 : 1))
                + tail;
    }

    private boolean splitsPair(int offset) {
        return offset > 0
                && offset < source.length()
                && Character.isSurrogatePair(source.charAt(offset - 1), source.charAt(offset));
    }

    private static void collect(Node node, List<Node> nodes) {
        nodes.add(node);
        node.children().forEach(child -> collect(child, nodes));
    }
}
