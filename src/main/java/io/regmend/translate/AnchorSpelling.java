package io.regmend.translate;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.AnchoredText;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spells an anchor in the target flavor.
 *
 * <p>An anchor looks only at the symbols next to it, so short texts are enough to test a spelling. They are built from
 * one symbol of each sort, such as a letter and a line feed. A candidate is compared with the original at every
 * position in them.
 */
final class AnchorSpelling {
    private static final List<String> SIMPLE =
            List.of("^", "$", "\\A", "\\z", "\\Z", "\\b", "\\B", "(?m:^)", "(?m:$)", "(?a:\\b)", "(?a:\\B)");
    private static final String BREAKS = "\n\r\u0085\u2028\u2029";
    private static final List<String> LINE_TEXTS = texts("a\n\r\u0085\u2028", 3);
    private static final List<String> WORD_TEXTS = Stream.concat(
                    texts("a é٣\u0301_²ſ‿Ⅷⓐ", 2).stream(), texts("aé \u0301", 3).stream())
            .distinct()
            .toList();
    /** A guard that fails between the CR and the LF of a line break. */
    private static final String OUTSIDE_A_PAIR = "(?!(?<=\\r)\\n)";

    private final AnchorRule rule;
    private final TargetFlavor target;
    private final Budget budget;
    private final boolean ofWords;
    private final boolean beforeSymbol;

    /** A spelling, and the test texts on which it disagrees with the original. */
    record Spelled(String text, List<String> wrong) {}

    /** If the anchor stands {@code beforeSymbol}, it does not matter whether it holds at the very end of a text. */
    AnchorSpelling(AnchorRule rule, boolean beforeSymbol, TargetFlavor target, Budget budget) {
        this.beforeSymbol = beforeSymbol;
        this.rule = rule;
        this.target = target;
        this.budget = budget;
        ofWords = rule.kind() == AnchorKind.BOUNDARY || rule.kind() == AnchorKind.NO_BOUNDARY;
    }

    /** The best spelling. The result is empty if every candidate is wrong even on everyday texts. */
    Optional<Spelled> of(String own, Translation.Style style) {
        if (rule.kind() == AnchorKind.PREVIOUS_MATCH_END || rule.kind() == AnchorKind.MATCH_START) {
            return Optional.of(new Spelled(own, List.of())).filter(any -> target.reads(own, this::isOfTheKind));
        }
        Optional<Spelled> simple = closest(Stream.concat(Stream.of(own), SIMPLE.stream())
                .filter(text -> target.reads(text, Node.Anchor.class::isInstance)));
        if (simple.filter(some -> some.wrong.isEmpty() || style == Translation.Style.READABLE)
                .isPresent()) {
            return simple;
        }
        return Stream.concat(simple.stream(), closest(ofWords ? boundaries() : lineEdges()).stream())
                .min(Comparator.comparingInt(some -> some.wrong.size()));
    }

    private boolean isOfTheKind(Node node) {
        return node instanceof Node.Anchor anchor && anchor.kind() == rule.kind();
    }

    private Optional<Spelled> closest(Stream<String> candidates) {
        Optional<Spelled> best = Optional.empty();
        for (String text : candidates.distinct().toList()) {
            Optional<Spelled> next = tried(text);
            if (next.isPresent()
                    && (best.isEmpty()
                            || next.get().wrong.size() < best.get().wrong.size())) {
                best = next;
            }
            if (best.filter(some -> some.wrong.isEmpty()).isPresent()) {
                break;
            }
        }
        return best;
    }

    private Optional<Spelled> tried(String text) {
        return target.read(text)
                .filter(any -> !target.isFormal())
                .map(tree -> new Matcher(Expression.of(tree), Mode.SEARCH, budget))
                .filter(matcher -> Stream.of("a", "a a", "aa", "a\na").allMatch(everyday -> agrees(matcher, everyday)))
                .map(matcher -> new Spelled(
                        text,
                        (ofWords ? WORD_TEXTS : LINE_TEXTS)
                                .stream()
                                        .filter(trial -> !agrees(matcher, trial))
                                        .toList()));
    }

    private boolean agrees(Matcher candidate, String text) {
        AnchoredText anchored = new AnchoredText(text);
        int last = beforeSymbol ? text.length() - 1 : text.length();
        return candidate.findAll(text, Integer.MAX_VALUE).stream()
                .map(match -> match.span().start())
                .filter(at -> at <= last)
                .toList()
                .equals(IntStream.rangeClosed(0, last)
                        .filter(at -> rule.holds(anchored, at))
                        .boxed()
                        .toList());
    }

    private Stream<String> lineEdges() {
        Notation notation = target.notation();
        SymbolSet breaks = SymbolSet.of(BREAKS.chars()
                .filter(symbol -> rule.holds(
                        new AnchoredText("a" + (char) symbol + (rule.kind().isStart() ? "a" : "")),
                        rule.kind().isStart() ? 2 : 1))
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
        String other = breaks.isEmpty() ? "[\\s\\S]" : "[^" + notation.members(breaks) + "]";
        String end = notation.textEnd();
        Stream<String> plain = switch (rule.kind()) {
            case LAST_LINE_END ->
                Stream.of("(?=\\n?" + end + ")", "(?=(?:\\r\\n|" + notation.anyOf(breaks) + ")?" + end + ")");
            case TEXT_START, LINE_START ->
                Stream.of(
                        "(?<!" + other + ")",
                        "(?<!" + other + ")(?!" + end + ")",
                        "(?<!" + other + ")(?!(?<=\\n)" + end + ")");
            default -> Stream.of("(?!" + other + ")");
        };
        return plain.flatMap(text -> Stream.of(text, text + OUTSIDE_A_PAIR));
    }

    private Stream<String> boundaries() {
        return new SetSpelling(target)
                .of(rule.distinctions().get(0), List.of("\\w"), Translation.Style.EXACT).stream()
                        .map(SetSpelling.Spelled::text)
                        .flatMap(word -> Stream.of(
                                        "(?:(?<=W)(?!W)|(?<!W)(?=W))",
                                        "(?:(?<=W)(?=W)|(?<!W)(?!W))",
                                        "(?:(?<=W)(?=W)|(?<!W)(?!W))(?:(?=[\\s\\S])|(?<=[\\s\\S]))",
                                        "(?<!W)(?=W)",
                                        "(?<=W)(?!W)")
                                .map(form -> form.replace("W", word)));
    }

    /** All the texts over some symbols up to a length, shortest first. */
    private static List<String> texts(String symbols, int length) {
        List<String> all = new ArrayList<>(List.of(""));
        for (int i = 0; all.get(i).length() < length; i++) {
            for (int at = 0; at < symbols.length(); at++) {
                all.add(all.get(i) + symbols.charAt(at));
            }
        }
        return List.copyOf(all);
    }
}
