package io.regmend.ui.model;

import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The open document, the selected example, and their history. Every change in the window comes through here. */
public final class Editor {

    private final ReadOnlyObjectWrapper<State> state;
    private final ObjectProperty<UnenteredExamples> unfinished = new SimpleObjectProperty<>(UnenteredExamples.NONE);
    private final List<Consumer<Document>> openListeners = new ArrayList<>();
    private final StateStack past = new StateStack();
    private final StateStack future = new StateStack();
    private @Nullable Key lastKey;

    private enum Field {
        PATTERN,
        TEXT,
        REPLACEMENT
    }

    private record Key(Field field, TextEdit edit) {}

    /**
     * The document and the selection. They change together, so no listener sees a selection that the document lacks.
     *
     * @param selected if empty, the first failing example is selected as soon as it is known
     */
    public record State(Document document, Optional<ExampleSlot> selected) {}

    public Editor(Document document) {
        state = new ReadOnlyObjectWrapper<>(new State(document, Optional.empty()));
    }

    public ObservableValue<State> state() {
        return state.getReadOnlyProperty();
    }

    public Document document() {
        return state.get().document();
    }

    public Optional<ExampleSlot> selected() {
        return state.get().selected();
    }

    public ObjectProperty<UnenteredExamples> unfinished() {
        return unfinished;
    }

    /** The document, including the examples that are typed in a field but not entered yet. */
    public Document whole() {
        return unfinished.get().applyTo(document());
    }

    /** Enters the examples that are still in the fields, as one undo step. */
    public void finishTyping() {
        Document whole = whole();
        unfinished.set(UnenteredExamples.NONE);
        change(whole, selected());
    }

    /** Selects an example. This is not an undo step. */
    public void select(ExampleSlot slot) {
        state.set(new State(document(), Optional.of(slot)));
    }

    /** Changes the pattern from the keyboard. A run of neighbouring keys is undone as one. */
    public void type(String pattern) {
        type(
                new Key(Field.PATTERN, TextEdit.between(document().pattern(), pattern)),
                document().withPattern(pattern));
    }

    /** Changes the replacement from the keyboard. A run of neighbouring keys is undone as one. */
    public void typeReplacement(String replacement) {
        type(
                new Key(Field.REPLACEMENT, TextEdit.between(document().replacement(), replacement)),
                document().withReplacement(replacement));
    }

    /**
     * Changes the text from the keyboard. A text is always searched, so the first text switches the mode to Search and
     * removes the sample examples. That does not happen if the user has examples of their own.
     *
     * @throws io.regmend.limits.LimitException if the text gets too long
     */
    public void typeText(TextEdit edit) {
        Document next = document().withTextEdited(edit);
        boolean samples = next.hasSampleExamples();
        if (document().text().isEmpty()
                && !next.text().isEmpty()
                && (samples || (next.accept().isEmpty() && next.reject().isEmpty()))) {
            change(next.withMode(Mode.SEARCH).withExamples(List.of(), List.of()), Optional.empty());
            lastKey = new Key(Field.TEXT, edit);
        } else {
            type(new Key(Field.TEXT, edit), next);
        }
    }

    private void type(Key key, Document next) {
        if (next.equals(document())) {
            return;
        }
        if (lastKey == null || lastKey.field != key.field || !continues(lastKey.edit, key.edit)) {
            remember();
        }
        lastKey = key;
        state.set(new State(next, selected()));
    }

    /** Makes a change that is one undo step. */
    public void change(Document document, Optional<ExampleSlot> selected) {
        if (!document.equals(document())) {
            remember();
            state.set(new State(document, selected));
        }
    }

    /** Calls back whenever another document is opened, but not when the open one is edited. */
    public void onOpen(Consumer<Document> listener) {
        openListeners.add(listener);
    }

    /** Opens another document, and clears the history of the old one. */
    public void open(Document document) {
        lastKey = null;
        past.clear();
        future.clear();
        unfinished.set(UnenteredExamples.NONE);
        state.set(new State(document, Optional.empty()));
        openListeners.forEach(listener -> listener.accept(document));
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** Whether a key carries on from the last: one more character typed, or one more erased. */
    private static boolean continues(TextEdit last, TextEdit key) {
        int place = last.span().start();
        if (key.replacement().isEmpty()) {
            return last.replacement().isEmpty()
                    && key.span().length() == 1
                    && (key.span().end() == place || key.span().start() == place);
        }
        return last.replacement().length() == 1
                && key.replacement().length() == 1
                && key.span().equals(Span.at(place + 1));
    }

    private void remember() {
        lastKey = null;
        future.clear();
        past.push(state.get());
    }

    private void travel(StateStack from, StateStack to) {
        if (!from.isEmpty()) {
            lastKey = null;
            to.push(state.get());
            state.set(from.pop());
        }
    }
}
