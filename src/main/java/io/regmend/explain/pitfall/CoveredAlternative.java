package io.regmend.explain.pitfall;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.Language;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An alternative that an earlier one hides. In {@code \w+|\d+}, the second adds nothing. With {@code cat|category}, a
 * search always stops after "cat".
 */
final class CoveredAlternative implements Pitfall {
    /** With more alternatives than this, only plain words are compared, because comparing languages is slow. */
    private static final int MOST_COMPARED = 10;

    private static final int MOST_WORDS = 300;
    private static final int MOST_STATES = 200;

    @Override
    public void inspect(Node node, Lint lint) {
        List<Node> all = node.children();
        if (!(node instanceof Node.Choice)
                || all.size() > MOST_WORDS
                || !all.stream().allMatch(CoveredAlternative::standsAlone)) {
            return;
        }
        boolean open = lint.mode() == Mode.SEARCH && lint.mayEndAfter(node);
        List<Optional<String>> words =
                all.stream().map(CoveredAlternative::word).toList();
        boolean compared = all.size() <= MOST_COMPARED && words.contains(Optional.<String>empty());
        List<Language> languages = compared ? languages(node, "", lint) : List.of();
        List<Language> continued =
                compared && open && lint.isPractical() ? languages(node, "[\\s\\S]*", lint) : List.of();
        BiPredicate<Integer, Integer> covers = (earlier, later) -> languages.isEmpty()
                ? words.get(earlier).isPresent() && words.get(earlier).equals(words.get(later))
                : covers(languages.get(earlier), languages.get(later));
        BiPredicate<Integer, Integer> shadows = (earlier, later) -> open
                && (continued.isEmpty()
                        ? words.get(later)
                                .filter(word -> words.get(earlier)
                                        .filter(word::startsWith)
                                        .isPresent())
                                .isPresent()
                        : covers(continued.get(earlier), languages.get(later)));
        List<Integer> order = new ArrayList<>();
        Map<Node, Node> shadowed = new LinkedHashMap<>();
        for (int index = 0; index < all.size(); index++) {
            int later = index;
            lint.budget().spend(later);
            OptionalInt same = IntStream.range(0, later)
                    .filter(earlier -> covers.test(earlier, later))
                    .findFirst();
            same.ifPresent(earlier -> lint.report(
                    "covered-alternative",
                    all.get(later).span(),
                    lint.outline().text(all.get(earlier)),
                    lint.outline().remove(all.get(later))));
            Optional<Integer> shorter = order.stream()
                    .filter(earlier -> same.isEmpty() && shadows.test(earlier, later))
                    .findFirst();
            shorter.ifPresent(earlier -> shadowed.put(all.get(later), all.get(earlier)));
            order.add(shorter.map(order::indexOf).orElse(later), later);
        }
        // All the findings share one fix, which puts every alternative in order.
        TextEdit[] sorting = IntStream.range(0, all.size())
                .filter(place -> order.get(place) != place)
                .mapToObj(place ->
                        new TextEdit(all.get(place).span(), lint.outline().text(all.get(order.get(place)))))
                .toArray(TextEdit[]::new);
        boolean counted = lint.outline().enclosing(node).stream()
                .anyMatch(outer -> outer instanceof Node.Repeat repeat
                        && repeat.quantifier().min() > 1);
        shadowed.forEach((loser, winner) -> lint.report(
                counted ? "shadowed-alternative.last" : "shadowed-alternative",
                loser.span(),
                lint.outline().text(winner),
                sorting));
    }

    private static boolean covers(Language earlier, Language later) {
        Comparison comparison = Comparison.of(earlier, later, SymbolSet.ALL, MOST_STATES);
        return comparison.exact() && comparison.onlySecond().isEmpty();
    }

    /**
     * The language of each alternative, with {@code after} appended. The list is empty if the pattern switches flags,
     * because an alternative on its own might then mean something else.
     */
    private static List<Language> languages(Node choice, String after, Lint lint) {
        boolean switches = lint.outline().nodes().stream()
                .anyMatch(node -> node instanceof Node.FlagSwitch
                        || (node instanceof Node.Group group
                                && group.kind() == Node.Group.Kind.PLAIN
                                && group.opener().length() > "(?:".length()));
        Dialect dialect = Alphabet.pinned(Expression.of(lint.tree()));
        return switches
                ? List.of()
                : choice.children().stream()
                        .map(alternative -> new Language(
                                Expression.parse(lint.outline().text(alternative) + after, dialect),
                                Mode.WHOLE_TEXT,
                                lint.budget()))
                        .toList();
    }

    /** Whether a node matches the same texts wherever it stands. An anchor or a backreference does not. */
    private static boolean standsAlone(Node node) {
        boolean plain = node instanceof Node.Literal
                || node instanceof Node.SymbolClass
                || node instanceof Node.Empty
                || node instanceof Node.Sequence
                || node instanceof Node.Choice
                || (node instanceof Node.Repeat repeat && repeat.quantifier().greed() != Quantifier.Greed.POSSESSIVE)
                || (node instanceof Node.Group group
                        && (group.kind() == Node.Group.Kind.PLAIN || group.kind() == Node.Group.Kind.CAPTURING));
        return plain && node.children().stream().allMatch(CoveredAlternative::standsAlone);
    }

    private static Optional<String> word(Node node) {
        List<Node> parts = node instanceof Node.Sequence ? node.children() : List.of(node);
        return parts.stream().allMatch(Node.Literal.class::isInstance)
                ? Optional.of(parts.stream()
                        .map(Node.Literal.class::cast)
                        .map(literal -> Character.toString(literal.folding().fold(literal.symbol())))
                        .collect(Collectors.joining()))
                : Optional.empty();
    }
}
