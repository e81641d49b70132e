package io.regmend.explain.risk;

import io.regmend.automata.language.CaptureChange;
import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.InexactException;
import io.regmend.automata.language.Language;
import io.regmend.automata.language.ReadableSymbols;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the {@link Risk} of one pattern. The NFA suggests overlaps, and a plain backtracker then tries each one. */
final class RiskSearch {
    private static final Messages WORDS = Messages.of("explain");
    private static final int MOST_OVERLAPS = 12;
    private static final int MOST_REWRITES = 40;
    private static final int PUMPS = 60;
    private static final List<String> USUAL_SUFFIXES = List.of("!", "", "x", "\n!");

    /** Doubling the text doubles linear work and quadruples quadratic work. This threshold lies between the two. */
    private static final double SUPERLINEAR = 3.1;

    private static final int SAMPLES = 30;

    /** Bounded counts that can split a text in more ways than this are slow in practice, though linear in theory. */
    private static final int MOST_SHARED_WAYS = 10_000;

    private final Expression expression;
    private final Mode mode;
    private final Budget outer;
    private final Budget budget;
    private final Outline outline;
    private final List<Risk.Slow> found = new ArrayList<>();
    /** The upper bound of each count that can read the same text as another loop. */
    private final Map<Span, Integer> sharedCounts = new HashMap<>();

    private int tried;

    RiskSearch(Expression expression, Mode mode, Budget budget) {
        this.expression = expression;
        this.mode = mode;
        this.outer = budget;
        this.budget = budget.limitedTo(Limit.RISK_WORK);
        outline = new Outline(expression.syntax());
    }

    Risk withRewrite() {
        Risk risk = risk();
        if (!(risk instanceof Risk.Slow slow)) {
            return risk;
        }
        Optional<String> rewrite = SaferPatterns.near(slow.parts(), outline).stream()
                .limit(MOST_REWRITES)
                .collect(Collectors.groupingBy(this::changesAGroup, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .filter(this::cures)
                .findFirst();
        return new Risk.Slow(slow.exponential(), slow.sentence(), slow.parts(), slow.witness(), curve(slow), rewrite);
    }

    private Risk risk() {

        try {
            PositionNfa nfa = new PositionNfa(expression, mode);
            new Ambiguity(nfa, budget)
                    .offer(overlap -> !isBounded(overlap, nfa) && (prove(overlap, nfa) || ++tried == MOST_OVERLAPS));
            if (!found.isEmpty()) {
                return found.get(0);
            }
            if (tried > 0 || nfa.isCutShort()) {
                return unknown(tried > 0 ? "unproven" : "calls");
            }
            if (hasUnboundedLookbehind()) {
                return unknown("lookbehind");
            }
            return hasNestedCounts()
                            || sharedCounts.values().stream()
                                            .mapToDouble(Integer::doubleValue)
                                            .reduce(1, (one, other) -> one * other)
                                    > MOST_SHARED_WAYS
                    ? unknown("counts")
                    : new Risk.Safe(WORDS.sentence("risk.safe"));
        } catch (PositionNfa.TooLarge | LimitException tooLarge) {
            outer.check();
            return unknown("large");
        }
    }

    /**
     * Whether a polynomial overlap has a loop with an upper bound, as in {@code a{1,30}a*}. The number of ways then
     * stops growing with the text. Notes such bounds in {@link #sharedCounts}.
     */
    private boolean isBounded(Ambiguity.Overlap overlap, PositionNfa nfa) {
        List<Node.Repeat> counts = overlap.states().stream()
                .filter(any -> !overlap.exponential())
                .flatMap(state -> nfa.labels.get(state).stream())
                .map(label -> outline.enclosing(label.node()).stream()
                        .filter(Node.Repeat.class::isInstance)
                        .map(Node.Repeat.class::cast)
                        .max(Comparator.comparingInt(
                                repeat -> repeat.quantifier().max())))
                .flatMap(Optional::stream)
                .filter(repeat -> !repeat.quantifier().isUnbounded()
                        && repeat.quantifier().max() > 1)
                .toList();
        counts.forEach(
                count -> sharedCounts.put(count.span(), count.quantifier().max()));
        return !counts.isEmpty();
    }

    private boolean hasUnboundedLookbehind() {
        return expression
                .terms(Term.Look.class)
                .filter(look -> look.kind().isLookbehind())
                .flatMap(look -> Expression.subterms(look.body()).stream())
                .anyMatch(inner -> inner instanceof Term.Backreference
                        || (inner instanceof Term.Repeat repeat
                                && repeat.quantifier().isUnbounded()));
    }

    /** Looks for a pattern like {@code (a|aa){30}}. It has finitely many ways to match, but they may be millions. */
    private boolean hasNestedCounts() {
        return expression
                .terms(Term.Repeat.class)
                .filter(repeat -> !repeat.quantifier().isUnbounded()
                        && repeat.quantifier().max() > 8)
                .flatMap(repeat -> Expression.subterms(repeat.body()).stream())
                .anyMatch(inner -> inner instanceof Term.Choice
                        || (inner instanceof Term.Repeat other
                                && other.quantifier().min() < other.quantifier().max()));
    }

    /** Tries to show that an overlap is slow. The text needs a suffix that fails, as only then is every way tried. */
    private boolean prove(Ambiguity.Overlap overlap, PositionNfa nfa) {
        List<String> suffixes = new ArrayList<>(USUAL_SUFFIXES);
        ReadableSymbols.representatives(nfa.symbols, SymbolSet.ALL).stream()
                .limit(SAMPLES)
                .forEach(symbol -> suffixes.add(Character.toString(symbol)));
        if (expression.has(Term.Look.class)) {
            // A lookahead may want to see some symbols before it lets the slow part start.
            List<String> wanted = List.copyOf(suffixes.subList(USUAL_SUFFIXES.size(), suffixes.size()));
            wanted.forEach(symbol -> suffixes.add(symbol + "!"));
            suffixes.add(String.join("", wanted) + "!");
        }
        for (String suffix : suffixes) {
            Risk.Witness witness = new Risk.Witness(overlap.prefix(), overlap.pump(), suffix);
            long few = steps(witness, PUMPS / 2);
            long many = few < Backtracking.MOST_STEPS ? steps(witness, PUMPS) : few;
            if (overlap.exponential()
                    ? few >= Backtracking.MOST_STEPS
                    : many > SUPERLINEAR * few || many >= Backtracking.MOST_STEPS) {
                return found.add(slow(overlap, nfa, witness));
            }
        }
        return false;
    }

    private Risk.Slow slow(Ambiguity.Overlap overlap, PositionNfa nfa, Risk.Witness witness) {
        List<Span> parts = overlap.states().stream()
                .flatMap(state -> nfa.labels.get(state).stream())
                .map(label -> loopOf(label.node(), overlap.exponential()))
                .distinct()
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
        String key = overlap.exponential() ? "exponential" : overlap.states().contains(0) ? "search" : "polynomial";
        Sentence named = WORDS.list(
                "and",
                parts.stream()
                        .map(span -> Visible.quoted(span.of(expression.source()), 24))
                        .toList());
        Sentence sentence = WORDS.sentence("risk." + key, named, Visible.quoted(witness.pump(), 24));
        Flavor flavor = expression.syntax().dialect().flavor();
        return new Risk.Slow(
                overlap.exponential(),
                flavor.has(Flavor.Trait.REMEMBERS_FAILED_LOOPS)
                        ? WORDS.sentence("risk.remembered", sentence, flavor.title())
                        : sentence,
                parts,
                witness,
                List.of(),
                Optional.empty());
    }

    /** The outermost loop round a node, or the innermost. */
    private Span loopOf(Node node, boolean outermost) {
        return outline.enclosing(node).stream()
                .filter(some -> some instanceof Node.Repeat repeat
                        && repeat.quantifier().max() > 1)
                .reduce((inner, outside) -> outermost ? outside : inner)
                .orElse(node)
                .span();
    }

    private long steps(Risk.Witness witness, int pumps) {
        long steps = Backtracking.steps(expression, mode, witness.text(pumps));
        budget.spend(steps / 4);
        return steps;
    }

    private List<Risk.Sample> curve(Risk.Slow slow) {
        List<Risk.Sample> curve = new ArrayList<>();
        int stride = slow.exponential() ? 1 : 10;
        for (int sample = 1; sample <= SAMPLES; sample++) {
            outer.check();
            String text = slow.witness().text(sample * stride);
            long steps = Backtracking.steps(expression, mode, text);
            if (steps >= Backtracking.MOST_STEPS && curve.size() > 1) {
                break;
            }
            curve.add(new Risk.Sample(text.length(), steps, derivatives(text)));
        }
        return curve;
    }

    /** The work of the derivative matcher on a text: one step for each live partial derivative at each symbol. */
    private long derivatives(String text) {
        if (Language.obstacle(expression).isPresent()) {
            Trace trace = Trace.of(new Matcher(expression, mode, outer), text);
            return text.length()
                    + IntStream.rangeClosed(1, trace.lastStep())
                            .mapToLong(step -> trace.step(step).paths().size())
                            .sum();
        }
        Language language = new Language(expression, mode, outer);
        List<Language.State> live = List.of(language.start());
        long steps = 0;
        for (int symbol : text.codePoints().toArray()) {
            steps += live.size();
            live = live.stream()
                    .flatMap(state -> language.next(state, symbol).stream())
                    .distinct()
                    .toList();
        }
        return steps;
    }

    /** Whether a rewrite changes what a group captures. Such a rewrite is tried only after all the others. */
    private boolean changesAGroup(String pattern) {
        try {
            return CaptureChange.between(
                            new Matcher(expression, mode, outer),
                            new Matcher(
                                    Expression.parse(
                                            pattern, expression.syntax().dialect()),
                                    mode,
                                    outer),
                            List.of())
                    .isPresent();
        } catch (PatternException | LimitException unverified) {
            outer.check();
            return true;
        }
    }

    private boolean cures(String pattern) {
        Dialect dialect = expression.syntax().dialect();
        try {
            Expression other = Expression.parse(pattern, dialect);
            return other.syntax().groupNames().equals(expression.syntax().groupNames())
                    && Comparison.of(expression.source(), pattern, dialect, Mode.WHOLE_TEXT, outer)
                            .equal()
                    && new RiskSearch(other, mode, outer).risk() instanceof Risk.Safe;
        } catch (PatternException | InexactException | LimitException unverified) {
            outer.check();
            return false;
        }
    }

    private static Risk unknown(String reason) {
        return new Risk.NotAnalysed(WORDS.sentence("risk.unknown." + reason));
    }
}
