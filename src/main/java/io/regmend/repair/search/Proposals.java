package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Failure;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Locator;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Piece;
import io.regmend.repair.locate.ShortenedText;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.rank.Weights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that the catalogue proposes for one attempt. Failing texts that should match are dealt with first, since
 * they show what is wanted.
 */
final class Proposals {

    /** A proposal with its cost. If it is meant to fill a hole, {@code piece} is the text that it should let in. */
    record Aimed(Proposal proposal, Optional<Piece> piece, double cost) {}

    private final List<Aimed> all = new ArrayList<>();
    private final PartialFix attempt;
    private final Weights weights;
    private final boolean formal;
    private final Patches patches;
    private final Map<String, Integer> failingParts = new HashMap<>();
    private Optional<Twins> twins = Optional.empty();
    private Optional<Example> target;

    Proposals(PartialFix attempt, List<Example> examples, Weights weights, Budget budget) {
        this.attempt = attempt;
        this.weights = weights;
        Draft draft = attempt.draft();
        formal = draft.setting().isFormal();
        patches = new Patches(draft.pattern(), draft.mends());
        target = attempt.failing().stream().findFirst();
        Catalogue catalogue = Catalogue.of(draft.setting());
        Optional<Parts> parts = draft.error().isPresent()
                ? Optional.empty()
                : Optional.of(new Parts(draft.matcher().expression(), draft.setting(), budget));
        twins = parts.map(Twins::new);
        Symptoms symptoms = new Symptoms(
                draft.pattern(),
                draft.setting(),
                parts,
                draft.error(),
                attempt.failing(true),
                attempt.failing(false),
                draft.mends().isEmpty());
        catalogue
                .respellings()
                .forEach(slip -> slip.propose(
                        symptoms,
                        proposal -> add(
                                proposal.with("respelling", !proposal.family().equals("setting")), Optional.empty())));
        try {
            parts.filter(some -> !some.expression().labels().isEmpty())
                    .ifPresent(some -> locate(some, examples, catalogue, budget));
        } catch (LimitException tooLarge) {
            // Go on without the holes. The respellings above may still help.
            budget.check();
        }
        all.sort(Comparator.comparingDouble(Aimed::cost));
    }

    /** The proposals, cheapest first. */
    List<Aimed> list() {
        return all;
    }

    /** At how many different parts of the pattern some examples fail. */
    long placesOf(Stream<Example> examples) {
        return examples.map(example -> failingParts.get(example.text()))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    /** The failing example that most of the proposals are aimed at. */
    Optional<Example> target() {
        return target;
    }

    private void locate(Parts parts, List<Example> examples, Catalogue catalogue, Budget budget) {
        Locator locator = new Locator(parts, budget);
        List<Example> passing = examples.stream()
                .filter(example ->
                        !attempt.failing().contains(example) && !attempt.apart().contains(example))
                .toList();
        List<String> good =
                passing.stream().filter(Example::shouldMatch).map(Example::text).toList();
        List<String> missed = attempt.failing(true);
        if (!missed.isEmpty()) {
            List<String> abridged = missed.stream()
                    .map(text -> ShortenedText.of(text, attempt.draft().matcher()))
                    .toList();
            Locator.Shortfall shortfall = locator.shortfall(abridged, passing);
            target = Optional.of(new Example(missed.get(abridged.indexOf(shortfall.target())), true));
            missed.forEach(text -> failingParts.put(
                    text,
                    parts.failingPart(
                            attempt.draft().matcher(),
                            ShortenedText.of(text, attempt.draft().matcher()))));
            int failure = attempt.draft()
                    .matcher()
                    .tellingFailure(shortfall.target())
                    .map(Failure::at)
                    .orElse(0);
            for (Hole hole : shortfall.holes()) {
                boolean early = hole.first().span().end() < failure
                        || (hole.isExtra() && hole.first().span().start() < failure);
                Features place = hole.gapFeatures().with("hole.beforeFailure", early);
                catalogue
                        .widenings()
                        .forEach(edit -> edit.propose(hole, proposal -> add(proposal.with(place), Optional.of(hole))));
            }
        }
        if (!attempt.failing(false).isEmpty() && (missed.isEmpty() || formal)) {
            Excess excess = new Excess(parts, locator.usage(good), locator.usage(attempt.failing(false)));
            catalogue.narrowings().forEach(edit -> edit.propose(excess, proposal -> add(proposal, Optional.empty())));
        }
    }

    private void add(Proposal proposal, Optional<Hole> hole) {
        Optional<Piece> piece = hole.map(Hole::first);
        Proposal step = proposal.with("step", true).with("formal." + proposal.kind(), formal);
        Proposal named = hole.map(Hole::stretch)
                .or(proposal::place)
                .flatMap(Stretch::groupName)
                .map(name -> step.saying(
                        () -> Phrases.say("inGroup", step.words().get(), name).get()))
                .orElse(step);
        Stream.concat(Stream.of(named), twins.flatMap(some -> some.of(step)).stream())
                .map(each -> each.with("reworks", patches.isReworkedBy(each)))
                .forEach(each -> all.add(new Aimed(each, piece, weights.of(each.features()))));
    }
}
