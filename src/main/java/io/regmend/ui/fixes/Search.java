package io.regmend.ui.fixes;

import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.Strategy;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * One search for fixes. It runs on a worker.
 *
 * @param place the label that a fix must change or add something beside, if any
 */
record Search(Document document, Strategy strategy, OptionalInt place, int wanted) {
    private static final Messages WORDS = Messages.of("ui");
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int QUOTED_SYMBOLS = 24;

    /** The fixes for one place are picked from this many more, since they need not be among the first. */
    private static final int EXTRA_FOR_PLACE = 30;

    /** Hands each list of cards on the way to {@code soFar}, so that the first fix need not wait for the last. */
    Offer run(Budget budget, Consumer<Offer> soFar) {
        Problem problem = document.problem();
        List<String> contradictions = problem.contradictions();
        if (!contradictions.isEmpty()) {
            String text = contradictions.get(0);
            return Offer.nothing(
                    document, WORDS.text("fixes.contradiction", Visible.head(text, 0, text.length(), QUOTED_SYMBOLS)));
        }
        // One more than is shown tells whether there are more.
        int count = wanted + (place.isPresent() ? EXTRA_FOR_PLACE : 1);
        Fixes found = strategy.find(problem, count, budget.within(PATIENCE), fixes -> {
            Offer early = offer(fixes);
            if (!early.cards().isEmpty()) {
                soFar.accept(early);
            }
        });
        Offer offer = offer(found.list());
        return offer.cards().isEmpty() ? Offer.nothing(document, whyNone(found)) : offer;
    }

    private Offer offer(List<Fix> fixes) {
        List<Fix> here = fixes.stream()
                .filter(fix -> place.stream().allMatch(fix.labels()::contains))
                .toList();
        List<FixCard> cards = here.stream()
                .limit(wanted)
                .map(fix -> FixCard.of(fix, document.dialect(), strategy == Strategy.CLASSIC))
                .toList();
        return new Offer(document, cards, here.size() > wanted, "");
    }

    private String whyNone(Fixes found) {
        if (!found.list().isEmpty()) {
            return WORDS.text("fixes.place.none", place.orElseThrow());
        }
        return WORDS.text(found.complete() ? "fixes.none." + strategy.id() : "fixes.none.time");
    }
}
