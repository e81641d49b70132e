package io.regmend.classroom.hint;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.ReadableSymbols;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a repetition in which one more round turns a right text into a wrong one. That is the usual fault in a
 * pattern that is meant to count.
 */
final class WrongLoop {
    /** How many texts are kept for each part. */
    private static final int FEW = 4;

    private static final int LONGEST = 24;

    private final WrongAnswer wrong;
    private final Predicate<String> shouldMatch;
    private final SymbolSet alphabet;
    private final List<Round> found = new ArrayList<>();

    /** One more {@code piece} turns the right text {@code right} into the wrong text {@code spoilt}. */
    private record Round(Node.Repeat loop, String right, String piece, String spoilt) {}

    private WrongLoop(WrongAnswer wrong, Budget budget) {
        this.wrong = wrong;
        shouldMatch = wrong.exercise().test(wrong.setting(), budget);
        alphabet = Alphabet.of(wrong.matcher().expression());
    }

    static Optional<Hint> of(WrongAnswer wrong, Budget budget) {
        if (wrong.shouldMatch()
                || wrong.setting().mode() == Mode.SEARCH
                || wrong.matcher().expression().labels().size() > TweakSearch.MOST_LABELS) {
            return Optional.empty();
        }
        WrongLoop search = new WrongLoop(wrong, budget);
        search.visit(wrong.tree().root(), List.of(""), List.of(""));
        return search.found.stream()
                .min(Comparator.<Round>comparingInt(round -> round.spoilt.length())
                        .thenComparing(round -> round.right.isEmpty())
                        .thenComparingInt(round -> round.loop.span().length()))
                .map(round -> Hint.at(
                        List.of(round.loop.span()),
                        "place.round",
                        new PartNames(wrong.tree()).of(round.loop.span()),
                        Hint.quoted(round.right),
                        Hint.quoted(round.piece),
                        Hint.quoted(round.spoilt)));
    }

    /** Tries each loop in a node. {@code before} and {@code after} are texts that can stand before and after it. */
    private void visit(Node node, List<String> before, List<String> after) {
        List<Node> parts = node.children();
        if (node instanceof Node.Repeat loop && loop.quantifier().isUnbounded()) {
            tryRounds(loop, before, after);
        }
        for (int i = 0; i < parts.size(); i++) {
            boolean inRow = node instanceof Node.Sequence;
            visit(
                    parts.get(i),
                    inRow ? joined(before, row(parts.subList(0, i))) : before,
                    inRow ? joined(row(parts.subList(i + 1, parts.size())), after) : after);
        }
    }

    /** Each text is checked with the matcher, because the texts are built without regard to anchors and lookarounds. */
    private void tryRounds(Node.Repeat loop, List<String> before, List<String> after) {
        int least = Math.min(loop.quantifier().min(), LONGEST);
        for (String piece : texts(loop.body())) {
            for (String start : before) {
                for (String end : after) {
                    for (int rounds = least; rounds <= least + 1; rounds++) {
                        String right = start + piece.repeat(rounds) + end;
                        String spoilt = start + piece.repeat(rounds + 1) + end;
                        if (shouldMatch.test(right)
                                && !shouldMatch.test(spoilt)
                                && wrong.matcher().matches(right)
                                && wrong.matcher().matches(spoilt)) {
                            found.add(new Round(loop, right, piece, spoilt));
                        }
                    }
                }
            }
        }
    }

    /** A few short texts that a part matches. */
    private List<String> texts(Node node) {
        if (node instanceof Node.Literal literal) {
            return List.of(Character.toString(literal.symbol()));
        } else if (node instanceof Node.SymbolClass set) {
            SymbolSet symbols = set.symbols().intersection(alphabet);
            return symbols.isEmpty()
                    ? List.of()
                    : (symbols.size() <= 2 ? symbols.symbols() : IntStream.of(ReadableSymbols.memberOf(symbols)))
                            .mapToObj(Character::toString)
                            .toList();
        } else if (node instanceof Node.Choice) {
            return few(node.children().stream().flatMap(way -> texts(way).stream()));
        } else if (node instanceof Node.Repeat loop) {
            int least = Math.min(loop.quantifier().min(), LONGEST + 1);
            return few(Stream.concat(
                    Stream.of("").filter(any -> least == 0),
                    texts(loop.body()).stream()
                            .flatMap(piece -> IntStream.rangeClosed(least, least + 1)
                                    .filter(rounds ->
                                            rounds <= loop.quantifier().max())
                                    .mapToObj(piece::repeat))));
        }
        return node instanceof Node.Group group && group.kind().isLookaround() ? List.of("") : row(node.children());
    }

    private List<String> row(List<Node> parts) {
        return parts.stream().map(this::texts).reduce(List.of(""), WrongLoop::joined);
    }

    private static List<String> joined(List<String> starts, List<String> ends) {
        return few(starts.stream().flatMap(start -> ends.stream().map(end -> start + end)));
    }

    private static List<String> few(Stream<String> texts) {
        return texts.filter(text -> text.length() <= LONGEST)
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .limit(FEW)
                .toList();
    }
}
