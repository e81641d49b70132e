package io.regmend.repair;

import io.regmend.derive.Matcher;
import io.regmend.derive.Moves;
import io.regmend.limits.Budget;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The part of a pattern that lets a wrong text through: what the text does there, and no text that should match does.
 *
 * @param place in the text
 */
public record Leak(List<Label> labels, Span place, Sentence sentence) {
    private static final int MOST_GOOD = 40;

    /** For a text that matches. Nothing if it does only what the good texts do. */
    public static Optional<Leak> of(Matcher matcher, String text, List<String> accept, Budget budget) {
        Moves moves = new Moves(matcher.expression());
        Usage good = Usage.of(moves, Examples.spread(accept, MOST_GOOD), matcher.mode(), budget);
        Usage bad = Usage.of(moves, List.of(text), matcher.mode(), budget);
        if (good.routes().isEmpty() || bad.routes().isEmpty()) {
            return Optional.empty();
        }
        Route route = bad.routes().get(0);
        Expression expression = matcher.expression();
        return foreignSymbol(expression, route, good)
                .or(() -> oddCount(expression, route, good))
                .or(() -> unusedLabel(expression, route, good));
    }

    /** A class takes a kind of symbol that it takes in no good text. */
    private static Optional<Leak> foreignSymbol(Expression expression, Route route, Usage good) {
        Map<Label, SymbolSet> usual = new HashMap<>();
        for (Route.Move move : route.moves()) {
            Label label = move.label().orElseThrow();
            SymbolSet kinds = usual.computeIfAbsent(label, same -> NamedClass.kindsIn(good.symbols(label.node())));
            String symbol = move.part().of(route.text());
            if (!kinds.isEmpty()
                    && !kinds.contains(symbol.codePointAt(0))
                    && label.node() instanceof Node.SymbolClass) {
                Sentence words = Phrases.say(
                                "leak.symbol", named(expression, label), Sentence.fault(Visible.text(symbol)))
                        .get();
                return Optional.of(new Leak(List.of(label), move.part(), words));
            }
        }
        return Optional.empty();
    }

    /** A repeated symbol is skipped, or taken less or more often than in any good text. */
    private static Optional<Leak> oddCount(Expression expression, Route route, Usage good) {
        Outline outline = new Outline(expression.syntax());
        Optional<Leak> weaker = Optional.empty();
        for (Label label : expression.labels()) {
            Optional<Node.Repeat> repeat = outline.repetition(label.node());
            if (repeat.isEmpty() || !good.visits(label.node())) {
                continue;
            }
            IntSummaryStatistics usual = good.lengths(label.node());
            IntSummaryStatistics here = new Usage(List.of(route)).lengths(label.node());
            Span place = placeOf(label, route);
            if (here.getCount() == 0
                    && repeat.get().quantifier().min() == 0
                    && good.routes().stream().allMatch(each -> each.visits(label.node()))) {
                return Optional.of(new Leak(
                        List.of(label),
                        place,
                        Phrases.say("leak.skipped", named(expression, label)).get()));
            }
            if (weaker.isEmpty()
                    && here.getCount() > 0
                    && (here.getMin() < usual.getMin() || here.getMax() > usual.getMax())) {
                String key = here.getMax() > usual.getMax() ? "leak.more" : "leak.fewer";
                weaker = Optional.of(new Leak(
                        List.of(label),
                        place,
                        Phrases.say(key, named(expression, label)).get()));
            }
        }
        return weaker;
    }

    private static Optional<Leak> unusedLabel(Expression expression, Route route, Usage good) {
        List<Label> unused = route.moves().stream()
                .flatMap(move -> move.label().stream())
                .distinct()
                .filter(label -> !good.visits(label.node()))
                .toList();
        return unused.stream()
                .findFirst()
                .map(first -> new Leak(
                        unused,
                        placeOf(first, route),
                        Phrases.say("leak.unused", named(expression, first)).get()));
    }

    /** Where the route comes to a label, or passes it by. */
    private static Span placeOf(Label label, Route route) {
        return route.moves().stream()
                .filter(move -> move.label().orElseThrow().number() >= label.number())
                .map(Route.Move::part)
                .findFirst()
                .orElse(Span.at(route.text().length()));
    }

    private static Sentence named(Expression expression, Label label) {
        Sentence spelling =
                Sentence.of(Phrases.code(expression.spelling(label)).text(), Sentence.Style.FAULT, label.number());
        return Phrases.say("leak.label", spelling, label.number()).get();
    }
}
