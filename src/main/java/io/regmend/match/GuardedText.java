package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Guards;
import io.regmend.derive.Place;
import io.regmend.derive.Subject;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.AnchoredText;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A text that is being matched, which decides the guards for the derivative. To decide {@code (?=ab)} at a position, it
 * matches {@code ab} from there in a run of its own. Atomic groups work likewise. Answers are remembered where they can
 * be.
 */
final class GuardedText implements Subject {
    /**
     * The work that each character adds to the budget, once a run reaches it. So a text is never refused just for being
     * long. And a pattern that blows up at the start is stopped early, however long the text is.
     */
    private static final long ALLOWANCE = 100;

    private final Subpattern pattern;
    private final String text;
    private final SymbolUnit unit;
    private final AnchoredText anchored;

    /** Set only if this text is a {@link Mirror}: the real text, which decides the guards and has the budget. */
    private final @Nullable GuardedText original;

    private @Nullable GuardedText mirror;
    private final IdentityHashMap<Term, FirstEnds> firstEnds = new IdentityHashMap<>(2);
    private final IdentityHashMap<Term, BitSet> lookbehinds = new IdentityHashMap<>(2);
    /** Known ends of atomic groups. Calls can nest these groups, which would otherwise take exponential time. */
    private final IdentityHashMap<Term, Map<Integer, Integer>> endsThroughCalls = new IdentityHashMap<>(2);

    private int subRuns;
    private Budget budget;
    private int furthest;
    private Set<Label> supposed = Set.of();

    GuardedText(Subpattern pattern, String text, Budget budget) {
        this(pattern, text, budget, null);
    }

    private GuardedText(Subpattern pattern, String text, Budget budget, @Nullable GuardedText original) {
        this.original = original;
        this.unit = pattern.expression().unit();
        this.pattern = pattern;
        this.text = text;
        this.anchored = new AnchoredText(text);
        this.budget = budget;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Budget budget() {
        return original == null ? budget : original.budget();
    }

    @Override
    public SymbolUnit unit() {
        return unit;
    }

    void setBudget(Budget other) {
        budget = other;
    }

    /** Moves {@code \G}. The remembered answers may depend on where it was, so they are forgotten. */
    void setPreviousMatchEnd(int position) {
        anchored.setPreviousMatchEnd(position);
        firstEnds.clear();
        lookbehinds.clear();
        endsThroughCalls.clear();
    }

    /** Lets some lookarounds hold everywhere, to see what else would fail. */
    void suppose(Set<Label> lookarounds) {
        supposed = lookarounds;
    }

    @Override
    public int symbolAt(int position) {
        return position < text.length() ? unit.at(text, position) : Place.END;
    }

    @Override
    public void reach(int position) {
        if (position > furthest && original == null) {
            budget.grant(ALLOWANCE * (position - furthest));
            furthest = position;
        }
    }

    @Override
    public @Nullable Captures pass(Term.Guard guard, int position, Captures captures) {
        if (original != null) {
            Captures after = original.pass(guard, text.length() - position, captures.mirrored(text.length()));
            return after == null ? null : after.mirrored(text.length());
        }
        if (!(guard instanceof Term.Look look)) {
            return ((Term.Anchor) guard).rule().holds(anchored, position) ? captures : null;
        }
        if (!supposed.isEmpty() && supposed.contains(look.label())) {
            return captures;
        }
        if (look.entangled()) {
            Captures inside = runInside(look, position, captures);
            return look.kind().isNegative() ? (inside == null ? captures : null) : inside;
        }
        boolean found = look.kind().isLookbehind()
                ? endsOfMatches(look).get(position)
                : firstEnds(look).from(position) != Derivative.NOWHERE;
        if (look.kind().isNegative()) {
            return found ? null : captures;
        }
        return found ? captures.defer(look, position) : null;
    }

    @Override
    public Guards.End end(Term.Atomic group, int position, Captures captures) {
        if (!group.entangled()) {
            return new Guards.End(firstEnds(group).from(position), captures);
        }
        if (pattern.hasCallsOnly()) {
            return new Guards.End(endThroughCalls(group, position, captures), captures);
        }
        PlainRun.End end = subRun(group, run -> run.first(position, captures));
        return end == null
                ? new Guards.End(Derivative.NOWHERE, captures)
                : new Guards.End(end.position(), captures.boundTo(end.captures()));
    }

    private int endThroughCalls(Term.Atomic group, int position, Captures captures) {
        Map<Integer, Integer> known = endsThroughCalls.computeIfAbsent(group, same -> new HashMap<>());
        Integer found = known.get(position);
        if (found == null) {
            PlainRun.End end = subRun(group, run -> run.first(position, captures));
            found = end == null ? Derivative.NOWHERE : end.position();
            known.put(position, found);
        }
        return found;
    }

    private <T extends @Nullable Object> T subRun(Term term, Function<PlainRun, T> job) {
        try {
            Limit.CALL_NESTING.check(++subRuns);
            return pattern.inside(term).run(body -> job.apply(new PlainRun(body, this)));
        } finally {
            subRuns--;
        }
    }

    /**
     * Fills in the groups inside lookarounds. A run only notes where each lookaround held, so the bodies are matched
     * now. Each group gets its latest capture.
     */
    Captures resolve(Captures captures) {
        Captures resolved = captures;
        Map<Label, LookaheadGroups> runs = new HashMap<>();
        for (Captures.Deferred noted = captures.deferred(); noted != null; noted = noted.earlier()) {
            Captures known = resolved;
            List<Integer> missing = noted.look().groups().stream()
                    .filter(group -> known.start(group) == Captures.UNSET)
                    .toList();
            if (missing.isEmpty()) {
                continue;
            }
            Term.Look look = noted.look();
            Captures blank = Captures.upTo(known.size() - 1);
            Captures inside = look.kind().isLookbehind()
                    ? runInside(look, noted.position(), blank)
                    : runs.computeIfAbsent(look.label(), label -> new LookaheadGroups(pattern.inside(look), this))
                            .from(noted.position(), blank);
            if (inside != null) {
                Captures inner = resolve(inside);
                for (int group : missing) {
                    resolved = resolved.with(group, new Span(inner.start(group), inner.end(group)));
                }
            }
        }
        return resolved;
    }

    /** Where the match of a lookbehind's body starts, or -1. A flavor that reads forwards takes the shortest match. */
    int lookbehindStart(Term.Look look, int position, Captures captures) {
        if (readsBackwards(look)) {
            PlainRun.End start = runBackwards(look, position, captures);
            return start == null ? -1 : start.position();
        }
        Subpattern body = pattern.inside(look);
        // One pass usually rules a position out. It cannot if a lookahead inside holds a backreference.
        if (!body.readsGroups() && !endsOfMatches(look).get(position)) {
            return -1;
        }
        return subRun(look, run -> {
            int start = position;
            while (start >= 0 && run.exactly(start, position, captures) == null) {
                start = start == 0 ? -1 : unit.advance(text, start, -1);
            }
            return start;
        });
    }

    private boolean readsBackwards(Term.Look look) {
        return look.kind().isLookbehind()
                && pattern.expression().semantics().has(Semantics.Quirk.LOOKBEHIND_READS_BACKWARDS);
    }

    /** Matches a lookbehind's body from right to left. The position in the result is the left end of the match. */
    private PlainRun.@Nullable End runBackwards(Term.Look look, int position, Captures captures) {
        if (mirror == null) {
            mirror = new GuardedText(pattern, Mirror.of(text, unit), budget, this);
        }
        int length = text.length();
        PlainRun.End end =
                new PlainRun(pattern.mirrored(look), mirror).first(length - position, captures.mirrored(length));
        return end == null
                ? null
                : new PlainRun.End(length - end.position(), end.captures().mirrored(length));
    }

    private @Nullable Captures runInside(Term.Look look, int position, Captures captures) {
        if (readsBackwards(look)) {
            PlainRun.End start = runBackwards(look, position, captures);
            return start == null ? null : start.captures();
        }

        if (look.kind().isLookbehind()) {
            int start = lookbehindStart(look, position, captures);
            return start < 0 ? null : subRun(look, run -> run.exactly(start, position, captures));
        }
        PlainRun.End end = subRun(look, run -> run.first(position, captures));
        return end == null ? null : end.captures();
    }

    private FirstEnds firstEnds(Term term) {
        return firstEnds.computeIfAbsent(term, t -> new FirstEnds(pattern.inside(t), this, t instanceof Term.Look));
    }

    /**
     * Decides a lookbehind for all positions in one pass. A nested lookbehind calls this method again during the pass,
     * which is why it does not use {@code computeIfAbsent}.
     */
    private BitSet endsOfMatches(Term.Look look) {
        BitSet ends = lookbehinds.get(look);
        if (ends == null) {
            ends = new CachedRun(pattern.inside(look), this).endsOfMatches();
            lookbehinds.put(look, ends);
        }
        return ends;
    }
}
