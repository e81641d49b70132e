package io.regmend.repair.classic;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Phrases;
import io.regmend.repair.Problem;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flag;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * {@code matchFix} of Definition 13: resolve a failure in every possible way, and match again.
 *
 * <p>Each resolution gives a <em>draft</em>, a slightly wider pattern. The texts that should match are mended one after
 * another. A draft that matches a text that should not match is dropped, since later steps only widen it further.
 *
 * <p>There can be factorially many fixes. So an A* search finds them one at a time, those with the fewest steps first.
 * Its estimate of the steps still needed is the number of symbols in the texts that the draft lacks altogether, because
 * a step adds only one.
 *
 * <p>If {@link #PATIENCE} drafts give no fix, the search turns to the draft that has got furthest. From then on, a fix
 * with fewer steps may come later.
 */
public final class ClassicFixes {
    private static final Messages WORDS = Messages.of("repair");
    private static final int PATIENCE = 1500;

    /** A bound on the size of all waiting drafts. It is far below the heap, so the search can run for any time. */
    private static final long MOST_OPEN_CHARACTERS = 10_000_000;

    private static final int DRAFT_OVERHEAD = 200;

    /** A draft that waits for its turn. No fix that it leads to has fewer steps than {@code fewestSteps}. */
    private record Open(ChangedPattern draft, int fewestSteps, long order) {}

    private static final Comparator<Open> FURTHEST_FIRST =
            Comparator.comparingInt((Open open) -> -open.draft.depth()).thenComparingLong(Open::order);
    private static final Comparator<Open> FEWEST_STEPS_FIRST =
            Comparator.comparingInt(Open::fewestSteps).thenComparing(FURTHEST_FIRST);

    private final Problem problem;
    private final Budget budget;
    private final SymbolSet needed;
    private final Set<String> seen = new HashSet<>();
    private Queue<Open> open = new PriorityQueue<>(FEWEST_STEPS_FIRST);
    private boolean inOrder = true;
    private long openCharacters;

    /** Throws if the pattern cannot be read. */
    public ClassicFixes(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        this.needed = problem.mode() == Mode.SEARCH
                ? SymbolSet.NONE
                : SymbolSet.ofRanges(problem.accept().stream()
                        .flatMapToInt(String::codePoints)
                        .distinct()
                        .mapToObj(symbol -> new SymbolSet.Range(symbol, symbol))
                        .toList());
        ChangedPattern original = new ChangedPattern(problem);
        original.expression();
        open.add(new Open(original, 0, 0));
    }

    /** The next fix, or nothing when there are no more. Throws when the budget ends. */
    public Optional<Fix> next() {
        for (int tried = 0; !open.isEmpty(); tried++) {
            budget.check();
            if (tried == PATIENCE && inOrder) {
                inOrder = false;
                Queue<Open> reordered = new PriorityQueue<>(FURTHEST_FIRST);
                reordered.addAll(open);
                open = reordered;
            }
            Open next = open.remove();
            openCharacters -= weight(next.draft);
            if (next.draft.isUsable() && expand(next) && next.draft.depth() > 0) {
                return Optional.of(next.draft.toFix(summary(next.draft)));
            }
        }
        return Optional.empty();
    }

    public Fixes first(int count, Consumer<List<Fix>> progress) {
        List<Fix> fixes = new ArrayList<>();
        try {
            while (fixes.size() < count) {
                Optional<Fix> next = next();
                if (next.isEmpty()) {
                    break;
                }
                fixes.add(next.get());
                fixes.sort(Comparator.comparingInt(fix -> fix.steps().size()));
                progress.accept(List.copyOf(fixes));
            }
            return Fixes.of(List.copyOf(fixes), true);
        } catch (LimitException stopped) {
            if (!budget.isOutOfTime() && fixes.isEmpty()) {
                throw stopped;
            }
            return Fixes.of(List.copyOf(fixes), false);
        }
    }

    /** True if the draft passes every example. If not, its resolutions join the search. */
    private boolean expand(Open from) {
        ChangedPattern draft = from.draft;
        Matcher matcher = new Matcher(draft.expression(), problem.mode(), budget);
        if (problem.reject().stream().anyMatch(matcher::matches)) {
            return false;
        }
        Optional<String> text =
                problem.accept().stream().filter(t -> !matcher.matches(t)).findFirst();
        if (text.isEmpty()) {
            return true;
        }
        int fewestSteps = draft.depth() + Math.max(1, lacking(draft.expression()));
        if (inOrder && fewestSteps > from.fewestSteps) {
            add(new Open(draft, fewestSteps, from.order));
            return false;
        }
        Iterator<Change> changes = new Resolutions(
                        draft.expression(),
                        text.get(),
                        matcher.failure(text.get()).orElseThrow())
                .changes()
                .iterator();
        // When memory is short, keep only the first resolution of each draft. That still leads to a fix.
        boolean first = true;
        while (changes.hasNext() && (first || openCharacters < MOST_OPEN_CHARACTERS)) {
            budget.check();
            ChangedPattern next = draft.with(changes.next());
            if (seen.add(next.pattern())) {
                add(new Open(next, fewestSteps, seen.size()));
                first = false;
            }
        }
        return false;
    }

    /** A summary such as "In 2 steps: allow z as well as x; allow ε as well as y". */
    private static Sentence summary(ChangedPattern draft) {
        Sentence steps = Phrases.inTurn(
                draft.changes().stream().map(change -> change.brief().get()).toList());
        return WORDS.sentence(draft.depth() == 1 ? "classic.step" : "classic.steps", draft.depth(), steps);
    }

    private void add(Open next) {
        open.add(next);
        openCharacters += weight(next.draft);
    }

    private static long weight(ChangedPattern draft) {
        return DRAFT_OVERHEAD + (long) draft.pattern().length();
    }

    /** How many needed symbols the pattern lacks. Under the i flag one step adds both a and A, so they count as one. */
    private int lacking(Expression expression) {
        SymbolSet present = SymbolSet.ofRanges(expression
                .terms(Term.Symbol.class)
                .flatMap(symbol -> symbol.symbols().ranges().stream())
                .toList());
        CaseFolding folding =
                problem.dialect().flags().contains(Flag.IGNORE_CASE) ? CaseFolding.UNICODE : CaseFolding.NONE;
        return (int)
                needed.minus(present).symbols().map(folding::fold).distinct().count();
    }
}
