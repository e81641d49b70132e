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
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An alternative that an earlier one makes needless, as in {@code \w+|\d+}, or that a search never reaches, as in {@code cat|category}. */
final class CoveredAlternative implements Pitfall {
    /** In a longer choice, only plain words are compared, since a comparison of languages is slow. */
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
        boolean open = lint.mode() == Mode.SEARCH && lint.isLast(node);
        List<Optional<String>> words =
                all.stream().map(CoveredAlternative::word).toList();
        List<Language> languages = all.size() <= MOST_COMPARED && words.contains(Optional.<String>empty())
                ? languages(node, lint)
                : List.of();
        for (int later = 1; later < all.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                lint.budget().spend(1);
                Node loser = all.get(later);
                Node winner = all.get(earlier);
                Optional<String> first = words.get(earlier);
                if (languages.isEmpty()
                        ? first.isPresent() && first.equals(words.get(later))
                        : covers(languages.get(earlier), languages.get(later))) {
                    lint.report(
                            "covered-alternative",
                            loser.span(),
                            lint.outline().text(winner),
                            lint.outline().remove(loser));
                } else if (open
                        && words.get(later)
                                .filter(word -> first.filter(word::startsWith).isPresent())
                                .isPresent()) {
                    lint.report(
                            "shadowed-alternative",
                            loser.span(),
                            lint.outline().text(winner),
                            new TextEdit(winner.span(), lint.outline().text(loser)),
                            new TextEdit(loser.span(), lint.outline().text(winner)));
                }
            }
        }
    }

    private static boolean covers(Language earlier, Language later) {
        Comparison comparison = Comparison.of(earlier, later, SymbolSet.ALL, MOST_STATES);
        return comparison.exact() && comparison.onlySecond().isEmpty();
    }

    /** None if the pattern switches flags, since an alternative on its own might then mean something else. */
    private static List<Language> languages(Node choice, Lint lint) {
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
                                Expression.parse(lint.outline().text(alternative), dialect),
                                Mode.WHOLE_TEXT,
                                lint.budget()))
                        .toList();
    }

    /** Whether it matches the same texts wherever it stands. */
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
