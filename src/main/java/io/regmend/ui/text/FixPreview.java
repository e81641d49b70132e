package io.regmend.ui.text;

import io.regmend.limits.Budget;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.repair.Fix;
import io.regmend.repair.MatchChanges;
import io.regmend.syntax.Span;
import io.regmend.ui.fixes.FixCard;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Listing;
import io.regmend.ui.model.TextAnalysis;
import io.regmend.ui.model.Threads;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The matches of the text under the fix that is pointed at. */
public final class FixPreview {
    private final ObjectProperty<Optional<Previewed>> shown = new SimpleObjectProperty<>(Optional.empty());

    record Previewed(MatchesInText found, MatchChanges changes) {
        /** A match that is new or changed is framed. One that is lost is struck out. */
        Stream<Highlight> highlights(Span part) {
            Stream<Highlight> matches =
                    found
                            .matches()
                            .subList(
                                    found.firstEndingFrom(part.start()),
                                    found.matches().size())
                            .stream()
                            .takeWhile(match -> match.span().start() <= part.end())
                            .flatMap(Highlight::of);
            Stream<Highlight> changed = changes.changed().stream()
                    .map(change -> change.after()
                            .map(now -> Highlight.of(now.span(), Highlight.Kind.CURRENT))
                            .orElseGet(() ->
                                    Highlight.of(change.before().orElseThrow().span(), Highlight.Kind.UNWANTED)))
                    .filter(mark -> mark.span().overlaps(part));
            return Stream.concat(changed, matches);
        }
    }

    public FixPreview(ObservableValue<Optional<FixCard>> card, TextAnalysis text, Threads threads) {
        JobLane lane = new JobLane(threads);
        Stream.of(card, text.listing())
                .forEach(cause -> cause.subscribe((before, now) -> {
                    lane.cancel();
                    shown.set(Optional.empty());
                    card.getValue()
                            .map(FixCard::fix)
                            .ifPresent(fix -> text.listing()
                                    .getValue()
                                    .filter(Listing::finished)
                                    .ifPresent(listing -> lane.run(
                                            budget -> of(fix, listing.found(), budget),
                                            previewed -> shown.set(Optional.of(previewed)),
                                            reason -> {})));
                }));
    }

    ObservableValue<Optional<Previewed>> shown() {
        return shown;
    }

    private static Previewed of(Fix fix, MatchesInText before, Budget budget) {
        MatchesInText after = MatchesInText.of(
                        fix.setting().matcher(fix.pattern(), budget).inMode(Mode.SEARCH), before.text())
                .complete();
        return new Previewed(after, MatchChanges.between(before, after));
    }
}
