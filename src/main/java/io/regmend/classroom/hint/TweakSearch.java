package io.regmend.classroom.hint;

import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.Languages;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for one or two small changes that make an answer correct. The cheap tests come first. A change must mend the
 * counterexample, which few do. Then it is tried on some more texts, and only then is it judged in full.
 */
final class TweakSearch {
    /** How many of the best first changes are tried with a second change. */
    private static final int FOLLOWED = 6;
    /** Longer patterns are not searched. They allow too many changes, and a small one seldom mends them. */
    static final int MOST_LABELS = 60;

    private static final double SIMILAR = 0.25;

    private final WrongAnswer wrong;
    private final Budget budget;
    private final List<SymbolSet> wanted;
    /** The texts that changes are tried on, shortest first, each with whether it should match. */
    private final Map<String, Boolean> texts;

    private final List<Result> firsts;

    /** A pattern after a change, and the texts that it still gets wrong. */
    record Result(Tweak tweak, SyntaxTree before, Matcher after, List<String> misjudged) {
        String pattern() {
            return after.expression().source();
        }
    }

    TweakSearch(WrongAnswer wrong, Budget budget) {
        this.wrong = wrong;
        this.budget = budget;
        wanted = wanted(wrong);
        texts = TellingTexts.of(wrong, budget);
        firsts = wrong.matcher().expression().labels().size() > MOST_LABELS
                ? List.of()
                : mending(wrong.tree(), new Judgement.Wrong(wrong.text(), wrong.shouldMatch()), Integer.MAX_VALUE)
                        .toList();
    }

    /** The cheapest single change that makes the answer correct. */
    Optional<Result> single() {
        return firsts.stream().filter(this::isCorrect).findFirst();
    }

    /**
     * Looks for an equally correct change at the same place with a shorter result: {@code (ab)} rather than
     * {@code (ab)+}. Returns the given change if there is none.
     */
    Result plainest(Result correct) {
        return plainest(correct, firsts.stream());
    }

    private Result plainest(Result correct, Stream<Result> others) {
        return others.filter(other -> other.tweak.part().equals(correct.tweak.part())
                        && other.tweak.cost() <= correct.tweak.cost() + SIMILAR
                        && other.pattern().length() < correct.pattern().length())
                .filter(this::isCorrect)
                .findFirst()
                .orElse(correct);
    }

    /** The cheapest two changes that together make the answer correct. The first may not make things worse. */
    Optional<List<Result>> pair() {
        long before = misjudgedBefore();
        return firsts.stream()
                .filter(first -> !first.misjudged.isEmpty() && first.misjudged.size() <= before)
                .sorted(Comparator.comparingDouble(first -> first.misjudged.size() + first.tweak.cost()))
                .limit(FOLLOWED)
                .flatMap(
                        first -> seconds(first).filter(this::isCorrect).limit(1).map(second -> List.of(first, second)))
                .min(Comparator.comparingDouble(
                        both -> both.get(0).tweak.cost() + both.get(1).tweak.cost()))
                .map(both -> inFewest(both.get(0), plainest(both.get(1), seconds(both.get(0)))));
    }

    /** If the second change only rewrites what the first has inserted, the two are one insertion. */
    private static List<Result> inFewest(Result first, Result second) {
        Tweak inserted = first.tweak;
        int start = inserted.part().start();
        if (inserted.kind() != Tweak.Kind.INSERT
                || !inserted.twins().isEmpty()
                || !second.tweak.twins().isEmpty()
                || !new Span(start, start + inserted.text().length()).contains(second.tweak.part())) {
            return List.of(first, second);
        }
        String text = second.pattern()
                .substring(
                        start,
                        start
                                + second.pattern().length()
                                - first.before.source().length());
        Tweak both = new Tweak(Tweak.Kind.INSERT, inserted.part(), text, inserted.cost() + second.tweak.cost());
        return List.of(new Result(both, first.before, second.after, second.misjudged));
    }

    private Stream<Result> seconds(Result first) {
        String text = first.misjudged.get(0);
        return mending(
                first.after.expression().syntax(), new Judgement.Wrong(text, texts.getOrDefault(text, false)), 1);
    }

    /** A change that rejects the counterexample but loses no right text. All that it takes away is then at fault. */
    Optional<Result> harmless() {
        return wrong.languages()
                .filter(both -> !both.target().and(both.answer()).isEmpty())
                .flatMap(both -> firsts.stream()
                        .filter(first -> first.tweak.kind().onlyLoses())
                        .filter(first -> first.misjudged.stream()
                                .noneMatch(text -> texts.getOrDefault(text, false)
                                        && wrong.matcher().matches(text)))
                        .filter(first -> Languages.of(
                                        both.target().and(both.answer()),
                                        first.after.expression(),
                                        wrong.setting().mode(),
                                        budget)
                                .misjudged(true)
                                .isEmpty())
                        .findFirst());
    }

    /** The change that turns plus signs into bars, if it at least halves the number of misjudged texts. */
    Optional<Result> asChoices() {
        long before = misjudgedBefore();
        return firsts.stream()
                .filter(first -> first.tweak.kind() == Tweak.Kind.PLUS_AS_OR && 2L * first.misjudged.size() <= before)
                .findFirst();
    }

    private long misjudgedBefore() {
        return texts.entrySet().stream()
                .filter(text -> wrong.matcher().matches(text.getKey()) != text.getValue())
                .count();
    }

    private boolean isCorrect(Result result) {
        if (!result.misjudged.isEmpty()) {
            return false;
        }
        return Judge.of(wrong.exercise(), result.pattern(), budget) instanceof Judgement.Correct;
    }

    /** The changes that mend the example. Each result lists at most {@code most} texts that it still gets wrong. */
    private Stream<Result> mending(SyntaxTree tree, Judgement.Wrong example, int most) {
        Set<String> seen = new HashSet<>();
        return Tweaks.of(tree, wrong.setting(), wanted, example).stream().flatMap(tweak -> {
            budget.check();
            String pattern = tweak.applyTo(tree);
            try {
                return Stream.of(pattern)
                        .filter(seen::add)
                        .map(fresh -> wrong.setting().matcher(fresh, budget))
                        .filter(after -> after.matches(example.counterexample()) == example.shouldMatch())
                        .map(after -> new Result(
                                tweak,
                                tree,
                                after,
                                texts.entrySet().stream()
                                        .filter(text -> after.matches(text.getKey()) != text.getValue())
                                        .map(Map.Entry::getKey)
                                        .limit(most)
                                        .toList()))
                        .toList()
                        .stream();
            } catch (PatternException unreadable) {
                return Stream.empty();
            }
        });
    }

    /**
     * The sets of symbols that a change may put in. They are the sets on the edges of the target's DFA, and for each
     * state the union of its edges. If there is no DFA, they are the sets of the target's labels.
     */
    private static List<SymbolSet> wanted(WrongAnswer wrong) {
        return wrong.languages()
                .map(Languages::target)
                .map(dfa -> Stream.concat(
                        dfa.classes().stream().filter(any -> wrong.setting().isFormal()),
                        IntStream.range(0, dfa.size())
                                .mapToObj(dfa::edges)
                                .flatMap(edges -> Stream.concat(
                                        edges.values().stream(),
                                        edges.values().stream().reduce(SymbolSet::union).stream()))))
                .orElseGet(() -> wrong.exercise().pattern().stream()
                        .flatMap(target -> Expression.parse(
                                        target, wrong.setting().dialect())
                                .terms(Term.Symbol.class))
                        .map(Term.Symbol::symbols))
                .distinct()
                .toList();
    }
}
