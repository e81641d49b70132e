package io.regmend.ui.fixes;

import io.regmend.repair.Example;
import io.regmend.repair.Fix;
import io.regmend.repair.LaterFailures;
import io.regmend.repair.locate.TextFix;
import io.regmend.repair.search.Strategy;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.Threads;
import io.regmend.ui.model.Verdicts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Searches for fixes whenever new verdicts show a failure. The old cards stay up until the new ones come, so that the
 * pane does not flicker. But a card can be previewed and applied only on the document that it was found for.
 */
public final class FixesViewModel {
    /** How many cards have a shortcut. */
    public static final int SHORTCUTS = 9;

    private static final Messages WORDS = Messages.of("ui");
    private static final int BATCH = 5;

    private final Editor editor;
    private final Analysis analysis;
    private final JobLane searcher;
    private final JobLane locator;
    private final ObjectProperty<Strategy> strategy = new SimpleObjectProperty<>(Strategy.BEST);
    private final ObjectProperty<OptionalInt> place = new SimpleObjectProperty<>(OptionalInt.empty());
    private final ObjectProperty<Optional<FixCard>> previewed = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<FixOffer> offer;
    private final ObservableValue<Boolean> stale;
    /** The document after the card of one place was applied, with the summaries of the cards that were left. */
    private Map<Document, Set<String>> familiar = Map.of();

    private int wanted = BATCH;
    private boolean withheld;
    private boolean wrapped;

    public FixesViewModel(Editor editor, Analysis analysis, Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        searcher = new JobLane(threads);
        locator = new JobLane(threads);
        offer = new SimpleObjectProperty<>(FixOffer.nothing(editor.document().judged(), ""));
        stale = Bindings.createBooleanBinding(() -> !isCurrent(), offer, editor.state());
        editor.state().subscribe((before, now) -> {
            boolean same = before.document().judged().equals(now.document().judged());
            if (!same) {
                searcher.cancel();
                endPreview();
                place.set(OptionalInt.empty());
            }
            if (before.document().pattern().equals(now.document().pattern())
                    && !(same && before.selected().equals(now.selected()))
                    && analysis.broken().getValue()) {
                search(BATCH);
            }
        });
        analysis.reading().subscribe((before, now) -> {
            if (now instanceof ParseResult.Invalid) {
                search(BATCH);
            }
        });
        analysis.verdicts().subscribe((before, now) -> search(BATCH));
    }

    public ObservableValue<List<FixCard>> cards() {
        return offer.map(FixOffer::cards);
    }

    /** Why there are no cards; empty if there are. */
    public ObservableValue<String> notice() {
        return offer.flatMap(now -> editor.state().map(state -> {
            boolean unmarked = !state.document().text().isEmpty()
                    && state.document().claims().inText().isEmpty();
            return unmarked
                            && !wrapped
                            && !now.notice().isEmpty()
                            && !analysis.verdicts().getValue().needFixing()
                    ? WORDS.text("fixes.markOne")
                    : now.notice();
        }));
    }

    public ObservableValue<String> caption() {
        return offer.map(now -> {
            int examples =
                    now.document().accept().size() + now.document().reject().size();
            int marks = now.document().claims().count();
            if (marks > 0 && !now.cards().isEmpty() && now.places().isEmpty()) {
                return now.notice().isEmpty()
                        ? WORDS.text(
                                marks == 1 ? "fixes.meetsOne" : marks == 2 ? "fixes.meetsBoth" : "fixes.meetsAll",
                                marks)
                        : "";
            }
            return now.cards().isEmpty() || examples == 0 || now.places().isPresent()
                    ? ""
                    : WORDS.text(
                            examples == 1 ? "fixes.passesOne" : examples == 2 ? "fixes.passesBoth" : "fixes.passesAll",
                            examples);
        });
    }

    /** Whether there is nothing to fix. It is false if something fails, even if no fix was found. */
    public ObservableValue<Boolean> isNeedless() {
        return analysis.verdicts()
                .flatMap(verdicts -> cards().map(cards -> !wrapped
                        && !verdicts.document().pattern().isEmpty()
                        && !verdicts.needFixing()
                        && cards.isEmpty()));
    }

    public ObservableValue<Boolean> hasMore() {
        return offer.map(FixOffer::more);
    }

    public ObservableValue<Boolean> busy() {
        return searcher.busy();
    }

    /** Whether the cards are for an earlier document, and new ones are on their way. */
    public ObservableValue<Boolean> stale() {
        return stale;
    }

    public ObservableValue<Strategy> strategy() {
        return strategy;
    }

    /** The label that the fixes are narrowed to, if any. */
    public ObservableValue<OptionalInt> place() {
        return place;
    }

    public ObservableValue<Optional<FixCard>> previewed() {
        return previewed;
    }

    public void setStrategy(Strategy next) {
        if (next != strategy.get()) {
            strategy.set(next);
            search(BATCH);
        }
    }

    /** Hides the fixes or shows them again. In an exercise they would give the answer away. */
    public void setWithheld(boolean now) {
        if (withheld != now) {
            withheld = now;
            searcher.cancel();
            show(FixOffer.nothing(editor.document().judged(), ""));
            search(BATCH);
        }
    }

    /** Says whether the editor holds program code. It gets no fixes, as editing its quotes would be nonsense. */
    public void setWrapped(boolean now) {
        if (wrapped != now) {
            wrapped = now;
            search(BATCH);
        }
    }

    public void loadMore() {
        search(wanted + BATCH);
    }

    public void showPlace(int label) {
        place.set(OptionalInt.of(label));
        search(BATCH);
    }

    public void showAllPlaces() {
        if (place.get().isPresent()) {
            place.set(OptionalInt.empty());
            search(BATCH);
        }
    }

    public void preview(FixCard card) {
        previewed.set(Optional.of(card).filter(shown -> isCurrent()));
    }

    public void endPreview() {
        previewed.set(Optional.empty());
    }

    /** Applies the card at an index, counted from 0, as one undo step. */
    public void apply(int index) {
        offer.get().cards().stream().skip(index).findFirst().ifPresent(this::apply);
    }

    public void apply(FixCard card) {
        if (offer.get().everyCard().anyMatch(card::equals)) {
            apply(card.fix());
        }
    }

    /** A summary such as "29 examples fail at 3 places". Empty unless there is a card for each place. */
    public ObservableValue<String> places() {
        return offer.map(now -> now.places()
                .filter(some -> !some.list().isEmpty())
                .map(some -> some.sentence().text())
                .orElse(""));
    }

    public ObservableValue<Boolean> canApplyAll() {
        return offer.map(now -> now.together().isPresent());
    }

    public void previewAll() {
        offer.get().together().ifPresent(all -> preview(FixCard.of(all, Sentence.EMPTY, false)));
    }

    /** Applies the first fix of every place, as one undo step. */
    public void applyAll() {
        offer.get().together().ifPresent(this::apply);
    }

    /** The examples that no likely fix mends. */
    public ObservableValue<List<Example>> apart() {
        return offer.map(FixOffer::apart);
    }

    /** Fixes that also mend the examples set {@link #apart}, but that nobody is likely to want. */
    public ObservableValue<List<FixCard>> guesses() {
        return offer.map(FixOffer::guesses);
    }

    /** Moves examples to the other list, as one undo step. */
    public void moveOver(List<Example> examples) {
        if (isCurrent()) {
            editor.change(editor.document().withMoved(examples), Optional.empty());
        }
    }

    /** A question such as "Should colouur match?", about a text on which the leading fixes disagree. May be empty. */
    public ObservableValue<Sentence> question() {
        return offer.map(FixOffer::questionInWords);
    }

    /** Makes the text of the question an example, as one undo step. */
    public void answer(Side side) {
        offer.get().question().filter(text -> isCurrent()).ifPresent(text -> {
            Document document = editor.document();
            editor.change(
                    side.with(
                            document,
                            Stream.concat(side.of(document).stream(), Stream.of(text))
                                    .toList()),
                    editor.selected());
        });
    }

    /** Asks "Or is the text wrong?" and offers the nearest text that matches. Empty if there is none. */
    public ObservableValue<Sentence> textFix() {
        return offer.map(now -> now.textFix().map(TextFix::sentence).orElse(Sentence.EMPTY));
    }

    public void applyTextFix() {
        offer.get().textFix().filter(fix -> isCurrent()).ifPresent(fix -> {
            Document document = editor.document();
            List<String> mended = document.accept().stream()
                    .map(text -> text.equals(fix.text()) ? fix.nearest() : text)
                    .toList();
            editor.change(Side.ACCEPT.with(document, mended), editor.selected());
        });
    }

    private void apply(Fix fix) {
        if (isCurrent()) {
            Document next = editor.document().with(fix);
            boolean onePlace =
                    offer.get().together().filter(all -> !all.equals(fix)).isPresent();
            Set<String> left = offer.get().cards().stream()
                    .filter(card -> onePlace)
                    .map(card -> card.summary().text())
                    .collect(Collectors.toSet());
            familiar = Map.of(next.judged(), left);
            // While other places are left, the selection goes on to an example that still fails.
            editor.change(next, onePlace ? Optional.empty() : editor.selected());
        }
    }

    private boolean isCurrent() {
        return offer.get().document().equals(editor.document().judged());
    }

    private void search(int count) {
        Verdicts verdicts = analysis.verdicts().getValue();
        Document document = editor.document().judged();
        boolean broken = analysis.broken().getValue()
                && analysis.reading().getValue().pattern().equals(document.pattern());
        if (wrapped && !withheld) {
            searcher.cancel();
            show(FixOffer.nothing(document, WORDS.text("fixes.wrapped")));
            return;
        }
        if (withheld || (!broken && !document.equals(verdicts.document()))) {
            // The search will start when the verdicts for the current document arrive.
            return;
        }
        wanted = count;
        if (!broken && !verdicts.needFixing()) {
            searcher.cancel();
            show(FixOffer.nothing(document, whyNothingToFix(verdicts)));
            return;
        }
        Optional<String> selected =
                editor.selected().filter(slot -> slot.side() == Side.ACCEPT).map(slot -> slot.textIn(document));
        FixSearch search = new FixSearch(
                document,
                broken ? Strategy.BEST : strategy.get(),
                place.get(),
                count,
                selected,
                familiar.getOrDefault(document, Set.of()));
        // When loading more, skip the early lists. They would be shorter than the one that is showing.
        boolean showEarly = count == BATCH;
        searcher.<FixOffer>stream(
                (budget, soFar) -> search.run(budget, showEarly ? soFar : early -> {}),
                // If no fix mends a broken pattern, the old cards stay up, dimmed like the other panes.
                found -> show(broken && found.cards().isEmpty() ? offer.get() : found),
                reason -> show(broken ? offer.get() : FixOffer.nothing(document, reason.text())));
    }

    private static String whyNothingToFix(Verdicts verdicts) {
        if (verdicts.document().claims().count() > 0 && verdicts.unchecked() == 0) {
            return WORDS.text("fixes.marksMet");
        } else if (verdicts.size() == 0) {
            return WORDS.text("fixes.noExamples");
        }
        return WORDS.text(verdicts.unchecked() > 0 ? "fixes.unchecked" : "fixes.nothingToFix");
    }

    private void show(FixOffer next) {
        previewed.set(previewed
                .get()
                .filter(shown -> next.everyCard().anyMatch(card -> card.fix().equals(shown.fix()))));
        offer.set(next);
        Verdicts verdicts = analysis.verdicts().getValue();
        next.places()
                .filter(places ->
                        places.list().size() > 1 && verdicts.document().equals(next.document()))
                .ifPresent(places -> locator.run(
                        budget -> LaterFailures.of(
                                next.document().problem(),
                                places,
                                next.document().accept().stream()
                                        .filter(text -> verdicts.outcome(Side.ACCEPT, text) == Outcome.FAILS)
                                        .toList(),
                                budget),
                        later -> analysis.addLaterFailures(next.document(), later),
                        reason -> {}));
    }
}
