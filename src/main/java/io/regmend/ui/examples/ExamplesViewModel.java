package io.regmend.ui.examples;

import io.regmend.limits.Limit;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.UnenteredExamples;
import io.regmend.ui.model.Verdicts;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The examples and what can be done to them. Rows are made on demand, since there may be 100,000. */
public final class ExamplesViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
    private final Analysis analysis;
    private final ExampleLists lists;
    private final ObservableValue<Boolean> wide;
    private final StringProperty refusal = new SimpleStringProperty("");

    /** {@code wide} is whether the layout is Work, which colours the groups and has the filter. */
    public ExamplesViewModel(Editor editor, Analysis analysis, ObservableValue<Boolean> wide) {
        this.wide = wide;
        lists = new ExampleLists(editor, analysis);
        this.editor = editor;
        this.analysis = analysis;
        editor.state().subscribe((before, now) -> refusal.set(""));
        wide.subscribe((before, now) -> lists.setFilter(ExampleFilter.ALL));
    }

    public ExampleLists lists() {
        return lists;
    }

    public ObservableValue<Boolean> wide() {
        return wide;
    }

    public ExampleRow row(ExampleSlot slot, int columns) {
        return ExampleRow.of(
                slot.textIn(editor.document()), slot.side(), verdicts().getValue(), columns, wide.getValue());
    }

    public ObservableValue<Verdicts> verdicts() {
        return analysis.allFailures();
    }

    public ObservableValue<Optional<ExampleSlot>> selected() {
        return lists.selected();
    }

    /** Why the last examples were not added; empty if they were. */
    public ObservableValue<String> refusal() {
        return refusal;
    }

    public boolean has(ExampleSlot slot) {
        return slot.existsIn(editor.document());
    }

    /** How many of a side pass, as in "2 of 3". */
    public ObservableValue<String> tally(Side side) {
        return verdicts().map(verdicts -> {
            int all = side.of(verdicts.document()).size();
            return all == 0 ? "" : WORDS.text("examples.tally", verdicts.passing(side), all);
        });
    }

    public ObservableValue<Boolean> areNone() {
        return editor.state()
                .map(state -> state.document().accept().isEmpty()
                        && state.document().reject().isEmpty());
    }

    public ObservableValue<Boolean> anyFails() {
        return verdicts().map(verdicts -> !verdicts.failing().isEmpty());
    }

    public void select(ExampleSlot slot) {
        if (editor.selected().equals(Optional.of(slot))) {
            analysis.inspectAgain();
        } else {
            editor.select(slot);
        }
    }

    /** Moves the selection down, or up if {@code rows} is negative. It can pass from one list into the other. */
    public void selectBy(int rows) {
        lists.fromSelected(rows).ifPresent(editor::select);
    }

    public void selectNextFailing() {
        List<ExampleSlot> failing =
                verdicts().getValue().failing().stream().filter(this::has).toList();
        failing.stream()
                .filter(slot -> slot.rankIn(editor.document()) > selectedRank())
                .findFirst()
                .or(() -> failing.stream().findFirst())
                .ifPresent(this::select);
    }

    /** Adds what was typed in the field under a list. */
    public void enter(Side side, String typed) {
        add(side, editor.document().exampleOf(typed));
    }

    public void add(Side side, String text) {
        append(
                side,
                List.of(text),
                Optional.of(new ExampleSlot(side, texts(side).size())));
    }

    /** Makes a text an example on this side only, and selects it. */
    public void include(Side side, String text) {
        int index = texts(side).indexOf(text);
        if (index >= 0) {
            select(new ExampleSlot(side, index));
        } else if (texts(side.other()).contains(text)) {
            Document rest = edited(editor.document(), side.other(), texts -> texts.removeIf(text::equals));
            editor.change(
                    edited(rest, side, texts -> texts.add(text)),
                    Optional.of(new ExampleSlot(side, texts(side).size())));
        } else {
            add(side, text);
        }
    }

    /** Adds each line of a paste, and goes to the first failure. Empty lines are skipped; spaces are kept. */
    public void addLines(Side side, String pasted) {
        append(
                side,
                pasted.lines()
                        .filter(line -> !line.isEmpty())
                        .map(editor.document()::exampleOf)
                        .limit(Limit.EXAMPLES.value() + 1L)
                        .toList(),
                Optional.empty());
    }

    public ObservableValue<UnenteredExamples> unfinished() {
        return editor.unfinished();
    }

    /** Records what has been typed so far in the field under a list. */
    public void typeNew(Side side, String text) {
        editor.unfinished().set(editor.unfinished().get().withAdded(side, text));
    }

    /** Records what has been typed so far in the field in which an example is edited. */
    public void reword(UnenteredExamples.Rewording rewording) {
        editor.unfinished().set(editor.unfinished().get().with(Optional.of(rewording)));
    }

    public void finishRewording() {
        Optional<UnenteredExamples.Rewording> rewording =
                editor.unfinished().get().rewording();
        dropRewording();
        rewording.ifPresent(edit -> editor.change(edit.applyTo(editor.document()), editor.selected()));
    }

    public void dropRewording() {
        editor.unfinished().set(editor.unfinished().get().with(Optional.empty()));
    }

    public void delete(ExampleSlot slot) {
        int rank = selectedRank();
        int shift = slot.rankIn(editor.document()) < rank ? 1 : 0;
        Document rest = without(slot);
        editor.change(rest, ExampleSlot.at(rank - shift, rest));
    }

    public void deleteSelected() {
        editor.selected().ifPresent(this::delete);
    }

    public void moveSelected() {
        editor.selected().ifPresent(slot -> {
            Side other = slot.side().other();
            String text = slot.textIn(editor.document());
            editor.change(
                    edited(without(slot), other, texts -> texts.add(text)),
                    Optional.of(new ExampleSlot(other, texts(other).size())));
        });
    }

    private void append(Side side, List<String> added, Optional<ExampleSlot> selection) {
        if (texts(Side.ACCEPT).size() + texts(Side.REJECT).size() + added.size() > Limit.EXAMPLES.value()) {
            refusal.set(Limit.EXAMPLES.exceeded().getMessage());
        } else {
            editor.change(edited(editor.document(), side, texts -> texts.addAll(added)), selection);
        }
    }

    private List<String> texts(Side side) {
        return side.of(editor.document());
    }

    private int selectedRank() {
        return editor.selected().map(slot -> slot.rankIn(editor.document())).orElse(-1);
    }

    private Document without(ExampleSlot slot) {
        return edited(editor.document(), slot.side(), texts -> texts.remove(slot.index()));
    }

    private static Document edited(Document document, Side side, Consumer<List<String>> edit) {
        List<String> texts = new ArrayList<>(side.of(document));
        edit.accept(texts);
        return side.with(document, texts);
    }
}
