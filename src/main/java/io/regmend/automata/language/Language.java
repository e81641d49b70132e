package io.regmend.automata.language;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Deriver;
import io.regmend.derive.Fault;
import io.regmend.derive.Guards;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.match.Subjects;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchoredText;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Semantics;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The texts that a pattern matches, as Antimirov's NFA. Its states are partial derivatives, which are made on demand.
 * Not thread-safe.
 *
 * <p>Anchors and word boundaries are exact. {@code \b} must know whether the last symbol was a word symbol, so a state
 * remembers as much of the text as the pattern's anchors can ask about.
 */
public final class Language {
    /**
     * A made-up symbol for where anchors do not care which one it is. It also stands after a line break, so that
     * {@code $} does not take that break for the end of the text.
     */
    private static final String SOME_SYMBOL = "x";

    /** How many lists the deriver keeps. It must never forget one, since a list made again would be a new state. */
    private static final int LISTS = 1_000_000;

    /**
     * A state of the NFA.
     *
     * @param before a short stand-in for the text read so far, which looks the same to every anchor
     * @param remainder set once {@code $} has held before a line break: exactly this much of the text must still
     *     come
     */
    public record State(Derivative rest, String before, Optional<String> remainder) {}

    private final Expression expression;
    private final Subjects subjects;
    private final Deriver deriver;
    private final Budget budget;
    private final Context context;
    private final Map<Derivative, SymbolSet> awaited = new HashMap<>();

    /**
     * In a search, the language is that of the texts in which the pattern is found.
     *
     * @throws IllegalArgumentException for a pattern with an {@link #obstacle}
     */
    public Language(Expression expression, Mode mode, Budget budget) {
        if (obstacle(expression).isPresent()) {
            throw new IllegalArgumentException("the pattern has no exact automaton");
        }
        Term anything = new Term.Repeat(
                new Term.Symbol(expression.label(1), SymbolSet.ALL), Quantifier.STAR, EmptyRound.UNCHECKED);
        Term root = mode == Mode.SEARCH
                ? new Term.Sequence(
                        expression.semantics().has(Semantics.Quirk.STICKY)
                                ? List.of(expression.root(), anything)
                                : List.of(anything, expression.root(), anything))
                : expression.root();
        this.expression = expression;
        this.subjects = new Subjects(expression);
        this.deriver = new Deriver(expression, root, LISTS);
        this.budget = budget;
        this.context = new Context(root);
    }

    /**
     * The first part that has no exact automaton here: a lookaround, backreference, call, conditional or atomic group.
     */
    public static Optional<Term> obstacle(Expression expression) {
        return expression
                .terms(Term.class)
                .filter(term -> term instanceof Term.Look
                        || term instanceof Term.Backreference
                        || term instanceof Term.Call
                        || term instanceof Term.Conditional
                        || term instanceof Term.Atomic)
                .findFirst();
    }

    /** The sets of symbols that the pattern tells apart. Symbols that are in the same sets lead to the same states. */
    public List<SymbolSet> distinctions() {
        return Stream.concat(expression.terms(Term.Symbol.class).map(Term.Symbol::symbols), context.sets.stream())
                .distinct()
                .toList();
    }

    public State start() {
        return new State(deriver.start(Captures.NONE).rest(), context.seesStart ? "" : SOME_SYMBOL, Optional.empty());
    }

    public boolean accepts(State state) {
        return state.remainder.orElse("").isEmpty() && derive(state, "").nullable() != null;
    }

    /** The states after a symbol, in the order of their priority. A character that is two symbols takes two steps. */
    public List<State> next(State state, int symbol) {
        if (!Character.isBmpCodePoint(symbol) && expression.unit() == SymbolUnit.UTF16) {
            return next(state, Character.highSurrogate(symbol)).stream()
                    .flatMap(half -> next(half, Character.lowSurrogate(symbol)).stream())
                    .distinct()
                    .toList();
        }
        if (!awaited(state).contains(symbol)) {
            return List.of();
        }
        String read = Character.toString(symbol);
        String before = context.after(state.before, symbol);
        Set<State> next = new LinkedHashSet<>();
        if (state.remainder.isPresent()) {
            String remainder = state.remainder.get();
            if (remainder.startsWith(read)) {
                Optional<String> left = Optional.of(remainder.substring(read.length()));
                derive(state, remainder).sound().forEach(path -> next.add(new State(path.rest(), before, left)));
            }
            return List.copyOf(next);
        }
        derive(state, read + SOME_SYMBOL)
                .sound()
                .forEach(path -> next.add(new State(path.rest(), before, Optional.empty())));
        if (context.seesLastLineBreak && LineBreaks.ALL.contains(symbol)) {
            for (String remainder : symbol == '\r' ? List.of("", "\n") : List.of("")) {
                derive(state, read + remainder).sound().stream()
                        .filter(path -> !next.contains(new State(path.rest(), before, Optional.empty())))
                        .forEach(path -> next.add(new State(path.rest(), before, Optional.of(remainder))));
            }
        }
        return List.copyOf(next);
    }

    /** The labels that could take the next symbol. */
    public List<Label> nextLabels(State state) {
        return Fault.labels(waiting(state.rest));
    }

    /** The symbols worth trying in a state. The set has every symbol that leads to a next state, and perhaps more. */
    public SymbolSet awaited(State state) {
        return awaited.computeIfAbsent(
                state.rest,
                rest -> SymbolSet.ofRanges(waiting(rest).stream()
                        .flatMap(fault -> ((Term.Symbol) fault.term()).symbols().ranges().stream())
                        .toList()));
    }

    private List<Fault> waiting(Derivative rest) {
        Place anywhere = Place.at(subjects.of("", budget), 0).with(new Guards.Supposed(true));
        return deriver
                .derive(List.of(new Path(rest, Captures.NONE)), anywhere, StepResult.Aim.ALL_PATHS_EXPLAINED)
                .faulty()
                .stream()
                .filter(fault -> fault.kind() == Fault.Kind.SYMBOL)
                .toList();
    }

    /** Derives on a short made-up text. To the anchors, it looks like any real text that leads to this state. */
    private StepResult derive(State state, String following) {
        Place place = Place.at(subjects.of(state.before + following, budget), state.before.length());
        return deriver.derive(List.of(new Path(state.rest, Captures.NONE)), place, StepResult.Aim.ALL_PATHS);
    }

    /**
     * What the anchors of a term can see of the text. An end anchor at the very end of the pattern needs to see
     * nothing. Leaving it out keeps the automata of usual patterns small.
     */
    private static final class Context {
        private static final Set<AnchorKind> STARTS = Set.of(AnchorKind.TEXT_START, AnchorKind.PREVIOUS_MATCH_END);

        final Set<SymbolSet> sets = new LinkedHashSet<>();
        boolean seesStart;
        boolean seesLastLineBreak;
        private final List<SymbolSet> classes;

        Context(Term root) {
            visit(root, true);
            classes = SymbolSet.partition(sets);
        }

        /**
         * The stand-in for the text after one more symbol. After a combining mark it keeps the symbol that the mark
         * sits on, since a word boundary looks through the mark.
         */
        String after(String before, int symbol) {
            if (sets.isEmpty()) {
                return SOME_SYMBOL;
            }
            int like = classes.stream()
                    .filter(c -> c.contains(symbol))
                    .findFirst()
                    .orElseThrow()
                    .first();
            boolean mark = AnchoredText.isMark(like) && !before.isEmpty();
            return (mark ? Character.toString(before.codePointAt(0)) : "") + Character.toString(like);
        }

        private void visit(Term term, boolean last) {
            if (term instanceof Term.Anchor anchor && !(last && anchor.kind().isEnd())) {
                seesStart = true;
                seesLastLineBreak |= anchor.kind().isEnd();
                if (!STARTS.contains(anchor.kind())) {
                    sets.addAll(anchor.rule().distinctions());
                    sets.addAll(anchor.rule().looksThroughMarks() ? Marks.SETS : List.of());
                }
            }
            List<Term> children = term.children();
            boolean loops =
                    term instanceof Term.Repeat repeat && repeat.quantifier().max() > 1;
            for (int i = 0; i < children.size(); i++) {
                visit(children.get(i), last && !loops && (term instanceof Term.Choice || i == children.size() - 1));
            }
        }
    }

    /**
     * What a word boundary must tell apart for combining marks. A mark is part of a word after a letter or a digit, but
     * not after an underscore.
     */
    private static final class Marks {
        static final List<SymbolSet> SETS = List.of(SymbolSet.where(AnchoredText::isMark), SymbolSet.of('_'));
    }
}
