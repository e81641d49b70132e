package io.regmend.ui.model;

import io.regmend.claim.ClaimedText;
import io.regmend.limits.LimitException;
import io.regmend.match.MatchesInText;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.ui.model.TextFocus.Aim;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * Keeps the matches of the document's text up to date while the text is in view, and has {@link Analysis} inspect one
 * attempt in it. While the pattern cannot be read, the last matches stay.
 */
public final class TextAnalysis {
    private static final int SMALL_EDIT = 8;

    private final Editor editor;
    private final Analysis analysis;
    private final ObservableValue<Boolean> inView;
    private final JobLane lane;
    private final ObjectProperty<Optional<Listing>> listing = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<TextFocus> focus = new SimpleObjectProperty<>(TextFocus.START);

    /** How many characters at the start of the text, and at its end, are unchanged since the matches were listed. */
    private int sameHead;

    private int sameTail;
    private int listedLength;
    private final StringProperty count = new SimpleStringProperty("");
    private boolean firstShowing;
    private int inViewUpTo;

    public TextAnalysis(Editor editor, Analysis analysis, ObservableValue<Boolean> inView, Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        this.inView = inView;
        lane = new JobLane(threads);
        editor.state().subscribe((before, now) -> changed(before.document(), now.document()));
        editor.onOpen(document -> look(TextFocus.START));
        analysis.reading().subscribe((before, now) -> list());
        inView.subscribe(now -> {
            analysis.setOnText(now);
            list();
        });
    }

    public ObservableValue<Boolean> inView() {
        return inView;
    }

    /** The matches. They lag behind the text while a search runs; {@link #now} moves a span to the current text. */
    public ObservableValue<Optional<Listing>> listing() {
        return listing;
    }

    /** The count, such as "4 matches". It skips the first early result of a search, so that it does not flicker. */
    public ObservableValue<String> count() {
        return count;
    }

    /** Calls back when another place is looked at, or the text comes into view or leaves it. */
    public void onMove(Runnable moved) {
        Stream.of(focus, inView).forEach(cause -> cause.subscribe((before, now) -> moved.run()));
    }

    public ObservableValue<Boolean> busy() {
        return lane.busy();
    }

    public ObservableValue<TextFocus> focus() {
        return focus;
    }

    /** Moves a span from the text that was searched to the current text. Empty if an edit has touched the span. */
    public Optional<Span> now(Span listed) {
        int growth = editor.document().text().length() - listedLength;
        if (listed.end() <= sameHead) {
            return Optional.of(listed);
        }
        return Optional.of(new Span(listed.start() + growth, listed.end() + growth))
                .filter(any -> listed.start() >= listedLength - sameTail);
    }

    /**
     * Moves an offset from the current text to the text that was searched. It may come out too early, never too late.
     */
    public int listed(int offset) {
        return offset <= sameHead
                ? offset
                : Math.max(sameHead, offset - (editor.document().text().length() - listedLength));
    }

    /** Says how far the text is in view, so that the matches up to there can be shown first. */
    public void setInViewUpTo(int offset) {
        inViewUpTo = offset;
    }

    /** Steps the match at an offset, or else the next one. */
    public void stepAt(int offset) {
        look(new TextFocus(Span.at(offset), Aim.NEAR));
    }

    public void stepMatch(int index) {
        listing.get()
                .filter(all -> index < all.matches().size())
                .flatMap(all -> now(all.matches().get(index).span()))
                .ifPresent(span -> look(new TextFocus(span, Aim.MATCH)));
    }

    public void showMarkFrom(int offset) {
        look(new TextFocus(Span.at(offset), Aim.MARK));
    }

    /** Steps the attempt to match at a place, to show why it fails there. */
    public void askWhyNot(Span place) {
        look(new TextFocus(place, Aim.WHY_NOT));
    }

    private void look(TextFocus next) {
        focus.set(next);
        if (!lane.busy().get()) {
            inspect();
        }
    }

    /** Follows a change. If the pattern or the marks changed, the focus moves from the last match to an unmet mark. */
    private void changed(Document before, Document now) {
        boolean sameText = before.text().equals(now.text());
        boolean marked =
                sameText && !before.claims().inText().equals(now.claims().inText());
        if (marked) {
            look(new TextFocus(focus.get().place(), Aim.MARK));
        } else if (!sameText) {
            edited(before.text(), now.text());
        } else if (!before.pattern().equals(now.pattern())
                && focus.get().aim() != Aim.WHY_NOT
                && !now.claims().inText().isEmpty()) {
            focus.set(new TextFocus(focus.get().place(), Aim.MARK));
        }
    }

    private void edited(String before, String now) {
        TextEdit edit = TextEdit.between(before, now);
        sameHead = Math.min(sameHead, edit.span().start());
        sameTail = Math.min(sameTail, before.length() - edit.span().end());
        Span place = focus.get().place();
        // A "why not" question survives a small edit, which may be its answer, but not the loss of its text.
        boolean gone = edit.span().contains(place) && edit.span().length() > SMALL_EDIT;
        boolean asked = focus.get().aim() == Aim.WHY_NOT && !gone;
        focus.set(new TextFocus(
                new Span(moved(place.start(), edit), moved(place.end(), edit)), asked ? Aim.WHY_NOT : Aim.MARK));
        list();
    }

    private static int moved(int offset, TextEdit edit) {
        return offset <= edit.span().start() ? offset : Math.max(edit.span().start(), offset + edit.growth());
    }

    private void list() {
        lane.cancel();
        String text = editor.document().text();
        int upTo = inViewUpTo;
        firstShowing = true;
        if (!inView.getValue() || text.isEmpty() || editor.document().pattern().isEmpty()) {
            listing.set(Optional.empty());
            count.set("");
            inspect();
            return;
        }
        analysis.expression()
                .ifPresent(expression -> lane.<Listing>stream(
                        (budget, soFar) -> Listing.ofText(expression, text, upTo, budget, soFar),
                        found -> show(found, text),
                        reason -> show(
                                new Listing(
                                        expression,
                                        new MatchesInText(
                                                "", List.of(), Optional.of(new LimitException(reason.text()))),
                                        LineStarts.of(""),
                                        true),
                                text)));
    }

    private void show(Listing found, String text) {
        listedLength = text.length();
        sameHead = listedLength;
        sameTail = listedLength;
        listing.set(Optional.of(found));
        if (found.finished() || !firstShowing) {
            count.set(found.count());
        }
        firstShowing = false;
        if (found.finished()) {
            inspect();
        }
    }

    private void inspect() {
        if (inView.getValue()) {
            Optional<Listing> all = listing.get();
            TextFocus at = focus.get();
            ClaimedText claimed = editor.document().claimedText();
            analysis.inspectText(
                    all.map(found -> budget -> at.diagnose(found, claimed, budget)),
                    reason -> all.map(found -> DiagnosedExample.refused(found, reason)));
        }
    }
}
