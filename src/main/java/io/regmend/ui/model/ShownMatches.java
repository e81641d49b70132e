package io.regmend.ui.model;

import io.regmend.workspace.Document;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The matches that the Groups and Replace tabs work on: those of the text if it is in view, else of the examples. */
public final class ShownMatches {
    private final Editor editor;
    private final Analysis analysis;
    private final TextAnalysis text;
    private final ObservableValue<Boolean> wanted;
    private final JobLane lane;
    private final ObjectProperty<Optional<Listing>> listing = new SimpleObjectProperty<>(Optional.empty());

    public ShownMatches(
            Editor editor, Analysis analysis, TextAnalysis text, ObservableValue<Boolean> wanted, Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        this.text = text;
        this.wanted = wanted;
        lane = new JobLane(threads);
        Stream.of(wanted, text.inView(), text.listing(), analysis.verdicts())
                .forEach(cause -> cause.subscribe((before, now) -> update()));
        update();
    }

    /** The matches of a finished search. Empty while no pane wants them. */
    public ObservableValue<Optional<Listing>> listing() {
        return listing;
    }

    /** Whether the listing is that of the document as it is now. */
    public boolean isCurrent() {
        Document document = editor.document();
        return listing.get()
                .filter(all -> all.expression().source().equals(document.pattern())
                        && (areOfText()
                                ? all.found().text().equals(document.text())
                                : !lane.busy().get()
                                        && analysis.verdicts()
                                                .getValue()
                                                .document()
                                                .equals(document.judged())))
                .isPresent();
    }

    private boolean areOfText() {
        return text.inView().getValue();
    }

    /** The index of the match that is stepped, or of the first in the selected example; else -1. */
    public ObservableValue<Integer> current() {
        return listing.flatMap(all -> analysis.inspection()
                .map(inspected -> all.map(found -> indexIn(found, inspected)).orElse(-1)));
    }

    /** Steps the match with this index, or selects its example. */
    public void step(int index) {
        listing.get().filter(all -> index >= 0 && index < all.matches().size()).ifPresent(all -> {
            int start = all.matches().get(index).span().start();
            if (areOfText()) {
                text.stepMatch(index);
            } else {
                Optional.of(new ExampleSlot(Side.ACCEPT, all.lines().lineOf(start)))
                        .filter(slot -> slot.existsIn(editor.document()))
                        .ifPresent(editor::select);
            }
        });
    }

    private int indexIn(Listing all, Optional<DiagnosedExample> inspected) {
        if (areOfText()) {
            return inspected
                    .flatMap(DiagnosedExample::inText)
                    .map(in -> in.attempt().match().orElse(-1))
                    .orElse(-1);
        }
        int line = editor.selected()
                .filter(slot -> slot.side() == Side.ACCEPT)
                .map(ExampleSlot::index)
                .orElse(-1);
        int index = line < 0 || line >= all.lines().count()
                ? -1
                : all.found().firstEndingFrom(all.lines().span(line).start());
        return index >= 0
                        && index < all.matches().size()
                        && all.lines().lineOf(all.matches().get(index).span().start()) == line
                ? index
                : -1;
    }

    private void update() {
        lane.cancel();
        Document document = editor.document();
        if (!wanted.getValue() || (!areOfText() && document.accept().isEmpty())) {
            listing.set(Optional.empty());
        } else if (!areOfText()) {
            analysis.expression()
                    .ifPresent(expression -> lane.run(
                            budget -> Listing.ofExamples(expression, document, budget),
                            all -> listing.set(Optional.of(all)),
                            reason -> listing.set(Optional.empty())));
        } else if (text.listing().getValue().map(Listing::finished).orElse(true)) {
            listing.set(text.listing().getValue());
        }
    }
}
