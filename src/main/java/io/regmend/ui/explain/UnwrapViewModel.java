package io.regmend.ui.explain;

import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.TextEdit;
import io.regmend.ui.model.Editor;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The strip about pasted code. It offers to unwrap the code, and afterwards stays for as long as it has something to
 * say about the pattern in the editor.
 */
public final class UnwrapViewModel {
    private final Editor editor;
    private final ObjectProperty<Optional<UnwrapNote>> note = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Boolean> offering =
            note.map(now -> now.filter(UnwrapNote::isOffer).isPresent());

    /** The last code that was found, even if the strip is closed. */
    private Optional<UnwrapNote> known = Optional.empty();

    private boolean typed;

    UnwrapViewModel(Editor editor) {
        this.editor = editor;
        editor.state()
                .subscribe((before, now) ->
                        follow(before.document().pattern(), now.document().pattern()));
    }

    /**
     * The document with a pattern from the code, and with the code's settings. The alphabet of a textbook flavor is
     * dropped, and so are the sample examples.
     */
    static Document unwrapped(Document document, PastedCode code, String pattern) {
        Dialect before = document.dialect();
        return (document.hasSampleExamples() ? document.withExamples(List.of(), List.of()) : document)
                .withPattern(pattern)
                .withDialect(
                        code.dialect().withAlphabet(before.flavor().has(Flavor.Trait.FORMAL) ? "" : before.alphabet()))
                .withMode(code.mode().orElse(document.mode()));
    }

    public ObservableValue<Optional<UnwrapNote>> note() {
        return note;
    }

    /** Whether the strip is offering to unwrap the editor's text. Other places then hide their warning about it. */
    public ObservableValue<Boolean> isOffering() {
        return offering;
    }

    /** Whether the editor surely holds code round its pattern. */
    public ObservableValue<Boolean> isSurelyCode() {
        return note.map(now -> now.filter(some -> some.isOffer()
                        && some.code().doubt().isEmpty()
                        && some.code().complete())
                .isPresent());
    }

    /**
     * Puts a pattern in the editor as one undo step. Does nothing if the editor has changed since the note was made.
     */
    public void take(String pattern) {
        note.get()
                .filter(now -> now.editorText().equals(editor.document().pattern()) && now.canTake(pattern))
                .ifPresent(now -> editor.change(unwrapped(editor.document(), now.code(), pattern), editor.selected()));
    }

    public void dismiss() {
        note.set(Optional.empty());
    }

    /** Whether a pattern came out of the last code. It is not unwrapped again, though it may be in quotes itself. */
    boolean gave(String pattern) {
        return known.filter(last -> last.gives(pattern)).isPresent();
    }

    /**
     * Shows the code that was found in a document. A pattern about quotes looks like a string while it is being typed,
     * and the panes must not jump then. So if it is in doubt whether the text is code, only pasting opens the strip.
     */
    void show(Document document, Optional<PastedCode> code) {
        if (!document.pattern().equals(editor.document().pattern())) {
            return;
        }
        Optional<UnwrapNote> found = code.map(some -> new UnwrapNote(some, document.pattern(), document.pattern()));
        if (found.isEmpty()) {
            known = known.filter(last -> !last.isOffer());
            note.set(note.get().filter(now -> !now.isOffer()));
        } else if (!found.equals(known)) {
            known = found;
            note.set(found.filter(next -> !typed || next.code().doubt().isEmpty() || offering.getValue()));
        }
    }

    private void follow(String before, String now) {
        if (before.equals(now)) {
            return;
        }
        TextEdit edit = TextEdit.between(before, now);
        typed = edit.replacement().length() <= 1 && edit.span().length() <= 1;
        boolean replaced = now.isEmpty() || (!typed && edit.span().length() > before.length() / 2);
        boolean anotherDocument = !editor.canUndo() && !editor.canRedo();
        if (anotherDocument || known.isEmpty()) {
            keep(Optional.empty(), false);
            return;
        }
        UnwrapNote last = known.get();
        Optional<UnwrapNote> next = Optional.of(last.with(now));
        if (last.isOffer()) {
            // If the text may still be code, wait for the next report, so that the strip does not flicker.
            if (last.gives(now)) {
                keep(next, last.outlastsTheClick());
            } else if (!PastedCode.hasDelimiters(now)) {
                keep(Optional.empty(), false);
            }
        } else if (last.source().equals(now)) {
            keep(next, true);
        } else {
            keep(next.filter(edited -> last.gives(now) || !replaced), note.get().isPresent());
        }
    }

    private void keep(Optional<UnwrapNote> next, boolean open) {
        known = next;
        note.set(next.filter(some -> open));
    }
}
