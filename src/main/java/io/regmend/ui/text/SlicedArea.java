package io.regmend.ui.text;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.ui.parts.Controls;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.util.UndoUtils;

/**
 * An editor for a text of any length. It holds only a {@link TextSlice} of it. It never changes its own content: it
 * asks for each edit, and is then shown the new text. All offsets that it takes and gives are in the whole text.
 */
final class SlicedArea extends StyleClassedTextArea {
    /** The slice moves on when the view comes within this many paragraphs of one of its ends. */
    private static final int MARGIN = 10;

    private final ObjectProperty<TextSlice> slice = new SimpleObjectProperty<>(new TextSlice("", 0));
    private final Predicate<TextEdit> edit;

    /** The selection, which may reach beyond the slice. */
    private int anchor;

    private int caret;
    private boolean updating;

    /** {@code edit} changes the text, and says whether it did. */
    SlicedArea(Predicate<TextEdit> edit) {
        this.edit = edit;
        // The document keeps the history.
        setUndoManager(UndoUtils.noOpUndoManager());
        setWrapText(true);
        setOnSelectionDropped(event -> {});
        setParagraphGraphicFactory(this::lineNumber);
        selectionProperty().subscribe((before, now) -> selected());
        caretPositionProperty().subscribe((before, now) -> selected());
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    ObservableValue<TextSlice> slice() {
        return slice;
    }

    Span selection() {
        return new Span(Math.min(anchor, caret), Math.max(anchor, caret));
    }

    /**
     * Shows a new text, with the caret after the change, as an undo should. A mostly new text is shown from its start.
     */
    void show(String text) {
        TextSlice old = slice.get();
        if (text.equals(old.text())) {
            return;
        }
        TextEdit change = TextEdit.between(old.text(), text);
        anchor = change.replacement().length() > text.length() / 2
                ? 0
                : change.span().start() + change.replacement().length();
        caret = anchor;
        boolean stays = old.span().contains(Span.at(change.span().start()))
                && old.span().start() < text.length();
        load(new TextSlice(text, stays ? old.span().start() : caret));
        reveal(caret);
    }

    /** Scrolls an offset into view, and no further than it must. */
    void reveal(int offset) {
        if (!slice.get().span().contains(Span.at(offset))) {
            load(TextSlice.around(slice.get().text(), offset));
        }
        showParagraphInViewport(slice.get().paragraphAt(offset));
    }

    void showAtTop(int offset) {
        TextSlice next = TextSlice.around(slice.get().text(), offset);
        load(next);
        showParagraphAtTop(next.paragraphAt(offset));
    }

    /** Moves the slice if the view is near one of its ends. Call it after each layout. */
    void slideIfNearEnd(Span inView) {
        TextSlice now = slice.get();
        boolean nearStart = now.span().start() > 0 && now.paragraphAt(inView.start()) < MARGIN;
        boolean nearEnd =
                now.span().end() < now.text().length() && now.paragraphs() - now.paragraphAt(inView.end()) < MARGIN;
        if (nearStart || nearEnd) {
            showAtTop(inView.start());
        }
    }

    void choose(int newAnchor, int newCaret) {
        anchor = newAnchor;
        caret = newCaret;
        load(slice.get());
    }

    @Override
    public void replaceText(int start, int end, String typed) {
        if (updating) {
            super.replaceText(start, end, typed);
            return;
        }
        TextSlice now = slice.get();
        boolean ofSelection =
                start == getSelection().getStart() && end == getSelection().getEnd();
        Span span = ofSelection ? selection() : new Span(now.inText(start), now.inText(end));
        if (span.isEmpty() && start < end) {
            // The user erased the break where a long line was cut. Erase the symbol beyond it instead.
            int beyond = now.text().offsetByCodePoints(span.start(), getCaretPosition() == end ? -1 : 1);
            span = new Span(Math.min(beyond, span.start()), Math.max(beyond, span.start()));
        }
        if (span.isEmpty() && now.text().startsWith("\r\n", span.start() - 1)) {
            span = Span.at(span.start() - 1);
        }
        String text = typed.equals("\n") && now.shown().contains(TextSlice.RETURN_SIGN + "\n") ? "\r\n" : typed;
        boolean whole = span.length() == now.text().length() && typed.length() > 1;
        if (edit.test(new TextEdit(span, text))) {
            int after = whole && !slice.get().isWhole() ? 0 : span.start() + text.length();
            choose(after, after);
            reveal(whole ? 0 : after);
        }
    }

    @Override
    public void selectAll() {
        choose(0, slice.get().text().length());
    }

    @Override
    public void copy() {
        if (!selection().isEmpty()) {
            Controls.copy(selection().of(slice.get().text()));
        }
    }

    @Override
    public void cut() {
        copy();
        replaceSelection("");
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null) {
            replaceSelection(pasted);
        }
    }

    private void load(TextSlice next) {
        TextEdit change = TextEdit.between(slice.get().shown(), next.shown());
        updating = true;
        slice.set(next);
        if (change.growth() != 0 || !change.span().isEmpty()) {
            replaceText(change.span().start(), change.span().end(), change.replacement());
        }
        selectRange(next.inShown(anchor), next.inShown(caret));
        updating = false;
    }

    private void selected() {
        if (!updating) {
            TextSlice now = slice.get();
            boolean extending = getAnchor() == now.inShown(anchor) && getAnchor() != getCaretPosition();
            anchor = extending ? anchor : now.inText(getAnchor());
            caret = now.inText(getCaretPosition());
        }
    }

    /** Handles the keys that reach outside the slice, to the ends of the text or to a caret that was scrolled away. */
    private void pressed(KeyEvent event) {
        if (event.isShortcutDown() && (event.getCode() == KeyCode.HOME || event.getCode() == KeyCode.END)) {
            int end = event.getCode() == KeyCode.HOME ? 0 : slice.get().text().length();
            choose(event.isShiftDown() ? anchor : end, end);
            reveal(end);
            event.consume();
        } else if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.A) {
            // The editor's own Select All would scroll to the end of the slice.
            selectAll();
            event.consume();
        } else if (!event.getCode().isModifierKey()
                && !event.isShortcutDown()
                && !slice.get().span().contains(Span.at(caret))) {
            reveal(caret);
        }
    }

    private Node lineNumber(int paragraph) {
        Label number = styled(new Label(), "line-number");
        number.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> {
                            int line = slice.get().lineOf(paragraph);
                            String digits = line == 0 ? "" : Integer.toString(line);
                            return " "
                                            .repeat(Math.max(
                                                            2,
                                                            Integer.toString(slice.get()
                                                                            .lastLine())
                                                                    .length())
                                                    - digits.length())
                                    + digits;
                        },
                        slice));
        return number;
    }
}
