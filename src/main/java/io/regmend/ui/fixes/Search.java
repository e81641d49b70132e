package io.regmend.ui.fixes;

import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.Reach;
import io.regmend.repair.Strategy;
import io.regmend.repair.TextFix;
import io.regmend.syntax.PatternException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One search for fixes. It runs on a worker.
 *
 * @param place the label that a fix must change or add something beside, if any
 * @param selected the selected example, if it should match
 */
record Search(Document document, Strategy strategy, OptionalInt place, int wanted, Optional<String> selected) {
    private static final Messages WORDS = Messages.of("ui");
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int QUOTED_SYMBOLS = 24;

    /** The fixes for one place are picked from this many more, since they need not be among the first. */
    private static final int EXTRA_FOR_PLACE = 30;

    /** Hands each list of cards on the way to {@code soFar}, so that the first fix need not wait for the last. */
    Offer run(Budget budget, Consumer<Offer> soFar) {
        Problem problem = document.problem();
        List<Sentence> contradictions = problem.contradictions().stream()
                .limit(3)
                .map(text -> Visible.quoted(text, QUOTED_SYMBOLS))
                .toList();
        if (!contradictions.isEmpty()) {
            return Offer.nothing(document, WORDS.text("fixes.contradiction", Sentence.join(", ", contradictions)));
        }
        try {
            return finished(problem, find(problem, budget, soFar), budget);
        } catch (PatternException unmended) {
            return Offer.nothing(document, "");
        }
    }

    private Fixes find(Problem problem, Budget budget, Consumer<Offer> soFar) {
        // One more than is shown tells whether there are more.
        int count = wanted + (place.isPresent() ? EXTRA_FOR_PLACE : 1);
        return strategy.find(problem, count, budget.within(PATIENCE), fixes -> {
            List<Fix> here = here(fixes);
            if (!here.isEmpty()) {
                soFar.accept(new Offer(
                        document,
                        cards(here, List.of()),
                        here.size() > wanted,
                        "",
                        Optional.empty(),
                        Optional.empty()));
            }
        });
    }

    private Offer finished(Problem problem, Fixes found, Budget budget) {
        List<Fix> here = here(found.list());
        boolean best = strategy == Strategy.BEST;
        List<Reach> reaches =
                best ? Reach.of(problem, here.stream().limit(wanted).toList(), budget.within(PATIENCE)) : List.of();
        List<String> texts =
                Stream.concat(selected.stream(), problem.accept().stream()).toList();
        return new Offer(
                document,
                cards(here, reaches),
                here.size() > wanted,
                here.isEmpty() ? whyNone(found) : "",
                found.question(),
                best ? TextFix.first(problem, texts, budget) : Optional.empty());
    }

    private List<Fix> here(List<Fix> fixes) {
        return fixes.stream()
                .filter(fix -> place.stream().allMatch(fix.labels()::contains))
                .toList();
    }

    private List<FixCard> cards(List<Fix> fixes, List<Reach> reaches) {
        return IntStream.range(0, Math.min(wanted, fixes.size()))
                .mapToObj(i -> FixCard.of(
                        fixes.get(i),
                        strategy == Strategy.CLASSIC,
                        i < reaches.size() ? reaches.get(i).sentence() : Sentence.EMPTY))
                .toList();
    }

    private String whyNone(Fixes found) {
        if (!found.list().isEmpty()) {
            return WORDS.text("fixes.place.none", place.orElseThrow());
        }
        return WORDS.text(found.complete() ? "fixes.none." + strategy.id() : "fixes.none.time");
    }
}
