package io.regmend.repair.locate;

import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nodes of a row from one gap to another. It also makes the text edits that change them. An empty stretch is just a
 * gap.
 */
public record Stretch(Parts parts, Row row, int from, int to) {
    public List<Node> nodes() {
        return row.nodes().subList(from, to);
    }

    public boolean isEmpty() {
        return from == to;
    }

    public boolean isWholeRow() {
        return from == 0 && to == row.size();
    }

    /** The stretch's node, if it has exactly one and that node is of the given kind. */
    public <T extends Node> Optional<T> only(Class<T> kind) {
        return to - from == 1
                ? Optional.of(nodes().get(0)).filter(kind::isInstance).map(kind::cast)
                : Optional.empty();
    }

    public boolean isAll(NodeRole role) {
        return !isEmpty() && IntStream.range(from, to).allMatch(i -> row.role(i) == role);
    }

    public boolean has(NodeRole role) {
        return IntStream.range(from, to).anyMatch(i -> row.role(i) == role);
    }

    /** Whether the stretch matches only digits, and has no group. */
    public boolean isNumber() {
        return !isEmpty() && IntStream.range(from, to).allMatch(row::isDigit);
    }

    /** The one text that it matches, if it is made of literals. */
    public Optional<String> literal() {
        return nodes().stream().allMatch(Node.Literal.class::isInstance)
                ? Optional.of(nodes().stream()
                        .map(node -> Character.toString(((Node.Literal) node).symbol()))
                        .collect(Collectors.joining()))
                : Optional.empty();
    }

    public Span span() {
        if (isEmpty()) {
            return Span.at(
                    from == 0
                            ? row.nodes().get(0).span().start()
                            : row.nodes().get(from - 1).span().end());
        }
        return nodes().get(0).span().through(nodes().get(to - from - 1).span());
    }

    public String text() {
        return parts.outline().tree().text(span());
    }

    /** The text of the stretch, for use at a second place. The copy captures nothing, so groups keep their numbers. */
    public String copy() {
        int start = span().start();
        List<TextEdit> plain = groups().flatMap(group -> {
                    Span opener = new Span(
                            group.opener().start() - start, group.opener().end() - start);
                    boolean needless = nodes().contains(group) && !(group.body() instanceof Node.Choice);
                    int end = group.span().end() - start;
                    return needless
                            ? Stream.of(TextEdit.delete(opener), TextEdit.delete(new Span(end - 1, end)))
                            : Stream.of(new TextEdit(opener, parts.notation().open()));
                })
                .toList();
        String text = plain.isEmpty() ? text() : TextEdit.apply(span().of(parts.source()), plain);
        return only(Node.Choice.class).isPresent() ? parts.notation().group(text) : text;
    }

    /** The capturing groups in it. */
    public Stream<Node.Group> groups() {
        return nodes().stream()
                .flatMap(Stretch::within)
                .flatMap(node ->
                        node instanceof Node.Group group && group.number() > 0 ? Stream.of(group) : Stream.empty());
    }

    /** How many parts a person sees in it. */
    public int partCount() {
        return (int) IntStream.range(from, to)
                .filter(gap -> gap == from || !row.cutsPart(gap))
                .count();
    }

    public Stretch between(int start, int end) {
        return new Stretch(parts, row, start, end);
    }

    /** The stretch, extended so that it does not cut a word or a number. */
    public Stretch wholeParts() {
        int start = from;
        int end = to;
        while (row.cutsPart(start)) {
            start--;
        }
        while (row.cutsPart(end)) {
            end++;
        }
        return between(start, end);
    }

    public Stretch withoutGuards() {
        int start = from;
        int end = to;
        while (start < end && row.role(start) == NodeRole.GUARD) {
            start++;
        }
        while (end > start && row.role(end - 1) == NodeRole.GUARD) {
            end--;
        }
        return between(start, end);
    }

    /** The part before it in its row. */
    public Optional<Stretch> before() {
        return from == 0
                ? Optional.empty()
                : Optional.of(between(between(from - 1, from).wholeParts().from, from));
    }

    public Optional<Stretch> after() {
        return to == row.size()
                ? Optional.empty()
                : Optional.of(between(to, between(to, to + 1).wholeParts().to));
    }

    /** The group or choice that contains this stretch, as a stretch of the enclosing row. */
    public Optional<Stretch> outer() {
        return row.owner().map(parts::placeOf);
    }

    /** The lookaround that it stands in. */
    public Optional<Node.Group> lookaround() {
        return row.owner().stream()
                .flatMap(owner -> parts.outline().enclosing(owner).stream())
                .flatMap(
                        node -> node instanceof Node.Group group && group.kind().isLookaround()
                                ? Stream.of(group)
                                : Stream.empty())
                .findFirst();
    }

    /** Whether it matches a whole text, when taken out of the pattern. */
    public boolean takes(String text) {
        return parts.takes(copy(), text);
    }

    /** The stretches that end where this one starts, shortest first. None cuts a word or a number. */
    public Stream<Stretch> leadingUp() {
        return Stream.iterate(before(), Optional::isPresent, last -> last.flatMap(Stretch::before))
                .flatMap(Optional::stream)
                .takeWhile(part -> !part.has(NodeRole.GUARD))
                .map(part -> between(part.from, from));
    }

    /** Whether nothing that takes a symbol comes before it in the pattern. */
    public boolean isFirst() {
        return between(0, from).withoutGuards().isEmpty()
                && outer().map(Stretch::isFirst).orElse(true);
    }

    public boolean isLast() {
        return between(to, row.size()).withoutGuards().isEmpty()
                && outer().map(Stretch::isLast).orElse(true);
    }

    public List<TextEdit> replace(String others) {
        boolean leavesNothing = others.isEmpty() && isWholeRow();
        return List.of(new TextEdit(span(), leavesNothing ? parts.notation().empty() : others));
    }

    /** Replaces the stretch by a choice. The choice gets brackets unless the stretch is a whole row. */
    public List<TextEdit> replaceByChoice(List<String> alternatives) {
        String choice = String.join(parts.notation().or(), alternatives);
        return replace(
                alternatives.size() == 1 || isWholeRow()
                        ? choice
                        : parts.notation().group(choice));
    }

    /** Puts text on both sides of the stretch. A bare choice gets brackets first. */
    public List<TextEdit> surround(String before, String after) {
        boolean choice = row.size() == 1 && row.nodes().get(0) instanceof Node.Choice;
        if (choice && isEmpty()) {
            return from == 0
                    ? parts.all(row).surround(before + after, "")
                    : parts.all(row).surround("", before + after);
        }
        return wrap(choice ? before + parts.notation().open() : before, choice ? ")" + after : after);
    }

    /** Gives it one more alternative. */
    public List<TextEdit> or(String alternative) {
        String added = parts.notation().or() + alternative;
        return isWholeRow() ? wrap("", added) : wrap(parts.notation().open(), added + ")");
    }

    public List<TextEdit> quantify(Quantifier quantifier) {
        Node node = to - from == 1 ? nodes().get(0) : new Node.Sequence(span(), nodes());
        String operand = parts.outline().operand(node);
        if (!parts.notation().has(Notation.Construct.COUNTS)) {
            return replace(parts.notation().repeat(operand, quantifier));
        }
        String sign = parts.notation().repeat("", quantifier);
        return operand.equals(text()) ? wrap("", sign) : wrap(parts.notation().open(), ")" + sign);
    }

    private List<TextEdit> wrap(String before, String after) {
        return Stream.of(TextEdit.insert(span().start(), before), TextEdit.insert(span().end(), after))
                .filter(edit -> !edit.replacement().isEmpty())
                .toList();
    }

    private static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), node.children().stream().flatMap(Stretch::within));
    }

    /** The name of the innermost named group round it. */
    public Optional<String> groupName() {
        return row.owner().stream()
                .flatMap(owner -> parts.outline().enclosing(owner).stream())
                .flatMap(node -> node instanceof Node.Group group && group.number() > 0
                        ? Stream.of(parts.outline().tree().groupNames().get(group.number() - 1))
                        : Stream.empty())
                .filter(name -> !name.isEmpty())
                .findFirst();
    }
}
