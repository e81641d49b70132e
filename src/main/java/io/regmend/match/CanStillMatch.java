package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Fault;
import io.regmend.derive.Guards;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.Subject;
import io.regmend.limits.Budget;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether more text could still turn a failure into a match.
 *
 * <p>The text "a" is incomplete for {@code ab}, since a b would finish it. For {@code a$b} it is hopeless, although a
 * path is alive at its end. An empty class or a possessive repetition can block a path in the same way.
 *
 * <p>For patterns with such parts, this class searches for a way to finish. A state of the search is a derivative
 * together with the last symbol, which anchors look at. With lookarounds, atomic groups or backreferences there is no
 * search, and any path that is alive counts.
 */
final class CanStillMatch {

    /** The search gives up after this many states, as under a large count. It then assumes that the path can finish. */
    private static final int MOST_VISITS = 5_000;

    /** Put after a made-up symbol, so that {@code $} does not mistake that symbol for the text's final line break. */
    private static final String MORE = "x";

    /** How a text can go on after {@code $} has held. */
    private static final List<String> ENDINGS = List.of("", "\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029");

    private record Prospect(Derivative rest, String lastSymbol) {}

    private final Subpattern pattern;
    private final Map<Prospect, Boolean> known = new HashMap<>();
    private @Nullable List<Integer> symbols;

    CanStillMatch(Subpattern pattern) {
        this.pattern = pattern;
    }

    /** The labels that could come next in a match, as faults at the end of the text. Empty if the text is hopeless. */
    List<Fault> waysOn(Subject subject, int start, Frontier last) {
        Place end = Place.at(subject, last.position()).withoutSymbol().with(new Guards.Supposed(true));
        List<Fault> waiting =
                pattern.deriver().derive(last.paths(), end, StepResult.Aim.ALL_PATHS_EXPLAINED).faulty().stream()
                        .filter(CanStillMatch::awaitsSymbol)
                        .toList();
        if (waiting.isEmpty() || !needsSearch()) {
            return waiting;
        }
        String text = subject.text();
        Budget budget = subject.budget();
        String lastSymbol =
                text.isEmpty() ? "" : Character.toString(subject.unit().before(text, text.length()));
        Set<Label> finishable = new HashSet<>();
        List<Path> paths = pathsIfMoreFollowed(subject, start, last);
        for (int symbol : symbols()) {
            for (Path taker : step(paths, lastSymbol, symbol, budget).takers()) {
                Label label = taker.label().orElseThrow();
                if (!finishable.contains(label)
                        && canFinish(new Prospect(taker.rest(), Character.toString(symbol)), budget)) {
                    finishable.add(label);
                }
            }
        }
        if (finishable.isEmpty()) {
            boolean pairCompletes = text.endsWith("\r")
                    && matches(
                            text + "\n",
                            start,
                            pattern.deriver().start(Captures.NONE).rest(),
                            budget);
            return pairCompletes
                            || paths.stream().anyMatch(path -> canEnd(new Prospect(path.rest(), lastSymbol), budget))
                    ? waiting
                    : List.of();
        }
        return waiting.stream()
                .filter(fault -> finishable.contains(fault.label()))
                .toList();
    }

    private static boolean awaitsSymbol(Fault fault) {
        return fault.term() instanceof Term.Symbol symbol
                ? !symbol.symbols().isEmpty()
                : fault.referenced().isPresent();
    }

    private boolean needsSearch() {
        Expression expression = pattern.expression();
        if (expression.has(Term.Look.class) || expression.has(Term.Atomic.class) || expression.hasBackreferences()) {
            return false;
        }
        return expression.has(Term.Anchor.class)
                || expression
                        .terms(Term.Symbol.class)
                        .anyMatch(symbol -> symbol.symbols().isEmpty())
                || expression
                        .terms(Term.Repeat.class)
                        .anyMatch(r -> r.quantifier().greed() == Quantifier.Greed.POSSESSIVE);
    }

    /**
     * The paths that would be alive if the text went on. They differ only when the text ends in a line break: {@code $}
     * holds before a final line break, but not once more text follows it.
     */
    private List<Path> pathsIfMoreFollowed(Subject subject, int start, Frontier last) {
        String text = subject.text();
        if (text.isEmpty() || !LineBreaks.ALL.contains(text.charAt(text.length() - 1))) {
            return last.paths();
        }
        Frontier again = new PlainRun(pattern, new GuardedText(pattern, text + MORE, subject.budget()))
                .advance(new Frontier(List.of(pattern.deriver().start(Captures.NONE)), start), text.length());
        return again.position() == text.length() ? again.paths() : List.of();
    }

    private boolean canFinish(Prospect first, Budget budget) {
        if (known.size() > MOST_VISITS) {
            known.clear();
        }
        Set<Prospect> seen = new HashSet<>(List.of(first));
        Deque<Prospect> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Prospect prospect = open.pop();
            Boolean answer = known.get(prospect);
            if (answer == null ? seen.size() > MOST_VISITS || canEnd(prospect, budget) : answer) {
                known.put(first, true);
                return true;
            }
            if (answer == null) {
                successors(prospect, budget).stream().filter(seen::add).forEach(open::push);
            }
        }
        seen.forEach(prospect -> known.put(prospect, false));
        return false;
    }

    private List<Prospect> successors(Prospect prospect, Budget budget) {
        List<Path> paths = List.of(new Path(prospect.rest, Captures.NONE));
        Place anywhere = Place.at(new GuardedText(pattern, "", budget), 0).with(new Guards.Supposed(true));
        List<Fault> waiting = pattern.deriver()
                .derive(paths, anywhere, StepResult.Aim.ALL_PATHS_EXPLAINED)
                .faulty();
        List<Prospect> successors = new ArrayList<>();
        for (int symbol : symbols()) {
            if (waiting.stream()
                    .anyMatch(f ->
                            f.term() instanceof Term.Symbol s && s.symbols().contains(symbol))) {
                for (Path path :
                        step(paths, prospect.lastSymbol, symbol, budget).sound()) {
                    successors.add(new Prospect(path.rest(), Character.toString(symbol)));
                }
            }
        }
        return successors;
    }

    private boolean canEnd(Prospect prospect, Budget budget) {
        String last = prospect.lastSymbol;
        return ENDINGS.stream().anyMatch(ending -> matches(last + ending, last.length(), prospect.rest, budget));
    }

    private boolean matches(String text, int from, Derivative rest, Budget budget) {
        Subject subject = new GuardedText(pattern, text, budget);
        Frontier last = new PlainRun(pattern, subject)
                .advance(new Frontier(List.of(new Path(rest, Captures.NONE)), from), text.length());
        return last.position() == text.length()
                && pattern.deriver()
                                .derive(last.paths(), Place.at(subject, text.length()), StepResult.Aim.ALL_PATHS)
                                .nullable()
                        != null;
    }

    private StepResult step(List<Path> paths, String lastSymbol, int symbol, Budget budget) {
        Subject madeUp = new GuardedText(pattern, lastSymbol + Character.toString(symbol) + MORE, budget);
        return pattern.deriver()
                .derive(paths, Place.at(madeUp, lastSymbol.length()), StepResult.Aim.ALL_PATHS_EXPLAINED);
    }

    /** The symbols to try. Of symbols that all labels and anchors treat alike, one is enough. */
    private List<Integer> symbols() {
        if (symbols == null) {
            Expression expression = pattern.expression();
            symbols = SymbolSet.partition(Stream.concat(
                                    expression.terms(Term.Symbol.class).map(Term.Symbol::symbols),
                                    expression.terms(Term.Anchor.class).flatMap(a -> a.rule().distinctions().stream()))
                            .toList())
                    .stream()
                    .map(SymbolSet::first)
                    .filter(expression.unit().all()::contains)
                    .toList();
        }
        return symbols;
    }
}
