package io.regmend.ui.fixes;

import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Places;
import io.regmend.repair.Problem;
import io.regmend.repair.locate.TextFix;
import io.regmend.repair.rank.GainsAndLosses;
import io.regmend.repair.rank.SideEffects;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.PatternException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One search for fixes. It runs on a worker.
 *
 * @param place the label that a fix must change or add something beside, if any
 * @param selected the selected example, if it should match
 * @param familiar the summaries of the cards that were left when the user applied the card of one place
 */
record FixSearch(
        Document document,
        Strategy strategy,
        OptionalInt place,
        int wanted,
        Optional<String> selected,
        Set<String> familiar) {
    private static final Messages WORDS = Messages.of("ui");
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int QUOTED_SYMBOLS = 24;
    private static final int MOST_MARKS_ALONE = 4;

    /** How many extra fixes to look for when narrowing to one place, since its fixes may not rank first. */
    private static final int EXTRA_FOR_PLACE = 30;

    /** Searches. Early lists of cards go to {@code soFar}, so that the first fix need not wait for the last. */
    FixOffer run(Budget budget, Consumer<FixOffer> soFar) {
        Problem problem = document.problem();
        List<Sentence> contradictions = problem.contradictions().stream()
                .limit(3)
                .map(text -> Visible.quoted(text, QUOTED_SYMBOLS))
                .toList();
        if (!contradictions.isEmpty()) {
            return FixOffer.nothing(document, WORDS.text("fixes.contradiction", Sentence.join(", ", contradictions)));
        }
        if (problem.hasContradictoryClaims()) {
            return FixOffer.nothing(document, WORDS.text("fixes.contradiction.marks"));
        }
        try {
            FixOffer whole = finished(problem, find(problem, budget, soFar), budget);
            return whole.cards().isEmpty() && document.claims().count() > 1 && strategy == Strategy.BEST
                    ? forOneMark(problem, budget).orElse(whole)
                    : whole;
        } catch (PatternException unmended) {
            return FixOffer.nothing(document, "");
        }
    }

    /** Looks for fixes for one mark at a time, so that a mark which no fix meets does not hide those for the others. */
    private Optional<FixOffer> forOneMark(Problem problem, Budget budget) {
        return problem.withEachUnmetAlone(budget)
                .limit(MOST_MARKS_ALONE)
                .flatMap(alone -> {
                    List<Fix> fixes = here(strategy.find(alone.problem(), wanted, budget.within(PATIENCE))
                            .list());
                    List<FixCard> cards = cards(fixes, SideEffects.of(alone.problem(), fixes, budget.within(PATIENCE)));
                    return Stream.of(FixOffer.of(document, cards, false)
                                    .noting(WORDS.text(
                                            "fixes.oneMark", alone.words().text())))
                            .filter(any -> !cards.isEmpty());
                })
                .findFirst();
    }

    private Fixes find(Problem problem, Budget budget, Consumer<FixOffer> soFar) {
        // Asking for one more than is shown tells whether there are more.
        int count = wanted + (place.isPresent() ? EXTRA_FOR_PLACE : 1);
        return strategy.find(problem, count, familiar, budget.within(PATIENCE), fixes -> {
            List<Fix> here = here(fixes);
            if (!here.isEmpty()) {
                soFar.accept(FixOffer.of(document, cards(here, Map.of()), here.size() > wanted));
            }
        });
    }

    private FixOffer finished(Problem problem, Fixes found, Budget budget) {
        List<Fix> here = here(found.list());
        if (strategy == Strategy.CLASSIC) {
            return here.isEmpty()
                    ? FixOffer.nothing(document, whyNone(found))
                    : FixOffer.of(document, cards(here, Map.of()), here.size() > wanted);
        }
        List<Places.Place> places = found.places().stream()
                .flatMap(all -> all.list().stream())
                .filter(one -> !here(one.fixes()).isEmpty())
                .toList();
        boolean whole = found.places().isEmpty();
        boolean apart = found.places().filter(all -> !all.apart().isEmpty()).isPresent();
        Map<Fix, GainsAndLosses> reaches = whole
                ? Map.of()
                : GainsAndLosses.of(
                        problem,
                        places.stream().flatMap(one -> one.fixes().stream()).toList(),
                        budget.within(PATIENCE));
        Map<Fix, SideEffects> effects = whole || apart
                ? SideEffects.of(problem, here.stream().limit(wanted).toList(), budget.within(PATIENCE))
                : Map.of();
        List<FixCard> cards = whole
                ? cards(here, effects)
                : places.stream().map(one -> cardOf(one, reaches)).toList();
        if (apart && !found.complete()) {
            return unfinished(cards, found.places().orElseThrow());
        }
        List<String> texts =
                Stream.concat(selected.stream(), problem.accept().stream()).toList();
        return new FixOffer(
                document,
                cards,
                found.places(),
                apart ? cards(here, effects) : List.of(),
                whole && here.size() > wanted,
                cards.isEmpty() && !apart ? whyNone(found) : "",
                found.question(),
                places.size() > 1
                        ? Optional.empty()
                        : TextFix.first(problem, texts, budget).filter(text -> text.mendsSpelling() || !isSure(here)));
    }

    /** The offer after time ran out. The remaining examples may well have a likely fix, so they are not set apart. */
    private FixOffer unfinished(List<FixCard> cards, Places places) {
        return cards.isEmpty()
                ? FixOffer.nothing(document, WORDS.text("fixes.none.time"))
                : FixOffer.of(document, new Places(places.list(), places.together(), List.of(), places.mended()), cards)
                        .noting(WORDS.text("fixes.unfinished"));
    }

    private static boolean isSure(List<Fix> fixes) {
        return !fixes.isEmpty() && fixes.get(0).standing() == Fix.Standing.SURE;
    }

    private List<Fix> here(List<Fix> fixes) {
        return fixes.stream()
                .filter(fix -> place.stream().allMatch(fix.labels()::contains))
                .toList();
    }

    private List<FixCard> cards(List<Fix> fixes, Map<Fix, SideEffects> effects) {
        return fixes.stream()
                .limit(wanted)
                .map(fix -> cardOf(fix, Optional.ofNullable(effects.get(fix))))
                .toList();
    }

    private static FixCard cardOf(Fix fix, Optional<SideEffects> effects) {
        return FixCard.of(
                fix,
                effects.map(SideEffects::sentence).orElse(Sentence.EMPTY),
                effects.filter(SideEffects::loses).isPresent());
    }

    private static FixCard cardOf(Places.Place place, Map<Fix, GainsAndLosses> reaches) {
        Fix first = place.fixes().get(0);
        Optional<GainsAndLosses> reach = Optional.ofNullable(reaches.get(first));
        return FixCard.of(
                        first,
                        place.sentence(reach.map(GainsAndLosses::loss)),
                        reach.flatMap(GainsAndLosses::lost).isPresent())
                .withOthers(place.fixes().stream()
                        .skip(1)
                        .map(other -> cardOf(
                                other, Optional.ofNullable(reaches.get(other)).map(SideEffects::of)))
                        .toList());
    }

    private String whyNone(Fixes found) {
        if (!found.list().isEmpty()) {
            return WORDS.text("fixes.place.none", place.orElseThrow());
        }
        return WORDS.text(
                found.complete()
                        ? "fixes.none." + (document.claims().count() > 0 ? "marks." : "") + strategy.id()
                        : "fixes.none.time");
    }
}
