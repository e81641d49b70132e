package io.regmend.diagnose;

import io.regmend.match.Failure;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes a failure by whole words, not letters: the pattern needs GET or POST, and the text has PUT.
 *
 * @param start where in the text the word begins
 * @param group the name of the group that the words stand in; empty if there is none
 */
record NeededWords(List<Word> words, int start, String found, String group) {

    /** A word of the pattern, and the label of its first letter. */
    record Word(String text, Label label) {}

    /** The letters of a row from one index up to another. */
    private record Letters(List<Node> row, int from, int to) {
        String text() {
            return row.subList(from, to).stream()
                    .map(node -> Character.toString(((Node.Literal) node).symbol()))
                    .collect(Collectors.joining());
        }
    }

    /**
     * The result is empty unless every path failed inside a word of the pattern, and the text has a whole word there
     * too. It is always empty for a pattern from a theory course.
     */
    static Optional<NeededWords> of(Expression expression, String text, Failure failure) {
        if (expression.syntax().dialect().flavor().has(Flavor.Trait.FORMAL)
                || !expression.syntax().dialect().alphabet().isEmpty()
                || failure.kind() != Failure.Kind.WRONG_SYMBOL
                || failure.couldEnd()) {
            return Optional.empty();
        }
        Outline outline = new Outline(expression.syntax());
        Set<Letters> needed = new LinkedHashSet<>();
        Set<Integer> starts = new HashSet<>();
        for (Label label : failure.labels()) {
            Optional<Letters> word = wordAt(label.node(), outline);
            if (word.isEmpty()) {
                return Optional.empty();
            }
            starts.add(failure.at()
                    - new Letters(word.get().row, word.get().from, outline.index(label.node()))
                            .text()
                            .length());
            if (!needed.contains(word.get())) {
                needed.addAll(withAlternatives(word.get(), outline));
            }
        }
        int start = Collections.min(starts);
        if (starts.size() > 1 || start < 0 || (start > 0 && Character.isLetter(text.codePointBefore(start)))) {
            return Optional.empty();
        }
        String found = text.substring(start)
                .codePoints()
                .takeWhile(Character::isLetterOrDigit)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        Map<Integer, Label> labels = expression.labels().stream()
                .collect(Collectors.toMap(label -> label.span().start(), label -> label, (first, second) -> first));
        List<Word> words = needed.stream()
                .map(word -> new Word(
                        word.text(),
                        Objects.requireNonNull(
                                labels.get(word.row.get(word.from).span().start()))))
                .sorted(Comparator.comparingInt(word -> word.label.number()))
                .toList();
        return Optional.of(new NeededWords(
                        words, start, found, groupOf(failure.labels().get(0).node(), outline)))
                .filter(some -> found.length() > 1);
    }

    private static Optional<Letters> wordAt(Node node, Outline outline) {
        return outline.parent(node)
                .filter(parent -> parent instanceof Node.Sequence && isLetter(node))
                .flatMap(parent -> {
                    List<Node> row = parent.children();
                    int from = outline.index(node);
                    int to = from;
                    while (from > 0 && isLetter(row.get(from - 1))) {
                        from--;
                    }
                    while (to < row.size() && isLetter(row.get(to))) {
                        to++;
                    }
                    // In colou?r, the letters before the u are not a whole word.
                    boolean whole = Stream.of(from - 1, to)
                            .noneMatch(at -> at >= 0
                                    && at < row.size()
                                    && row.get(at) instanceof Node.Repeat repeat
                                    && isLetter(repeat.body()));
                    return Optional.of(new Letters(row, from, to))
                            .filter(word -> whole
                                    && word.to - word.from
                                            > (outline.parent(parent)
                                                            .filter(Node.Choice.class::isInstance)
                                                            .isPresent()
                                                    ? 1
                                                    : 2)
                                    && !word.text().chars().allMatch(Character::isDigit));
                });
    }

    /** If a word begins an alternative, adds the first words of the others, even though their paths failed sooner. */
    private static List<Letters> withAlternatives(Letters word, Outline outline) {
        return outline.parent(word.row.get(0))
                .flatMap(outline::parent)
                .filter(choice -> choice instanceof Node.Choice && word.from == 0)
                .map(choice -> choice.children().stream()
                        .filter(Node.Sequence.class::isInstance)
                        .flatMap(other -> other.children().stream().limit(1))
                        .flatMap(first -> wordAt(first, outline).stream())
                        .toList())
                .orElse(List.of(word));
    }

    private static String groupOf(Node node, Outline outline) {
        return outline.enclosing(node).stream()
                .map(outer -> outer instanceof Node.Group group && group.number() > 0
                        ? outline.tree().groupNames().get(group.number() - 1)
                        : "")
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static boolean isLetter(Node node) {
        return node instanceof Node.Literal literal && Character.isLetterOrDigit(literal.symbol());
    }
}
