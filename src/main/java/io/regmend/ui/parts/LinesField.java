package io.regmend.ui.parts;

import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * A field for a text that may have line breaks, such as an example. Enter ends it, and Shift+Enter breaks a line within
 * it.
 */
public abstract class LinesField extends TextField {
    private TypedExample draft;

    protected LinesField(String example) {
        super(TypedExample.shown(example));
        draft = new TypedExample(example);
        Controls.codeField(this);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                if (event.isShiftDown()) {
                    replaceSelection(TypedExample.LINE_BREAK);
                } else {
                    finish();
                }
            }
        });
    }

    /** Shows another text, unless it is the one that was typed. */
    public void show(String text) {
        if (!text.equals(example())) {
            draft = new TypedExample(text);
            setText(TypedExample.shown(text));
        }
    }

    /** Called on Enter. */
    protected abstract void finish();

    public String example() {
        return draft.meant(getText());
    }

    /** The example that the field would hold if a text took the place of the selection. */
    protected String exampleWith(String inserted) {
        return draft.meant(getText(0, getSelection().getStart()))
                + inserted
                + draft.meant(getText(getSelection().getEnd(), getLength()));
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null) {
            paste(pasted);
        }
    }

    protected void paste(String pasted) {
        replaceSelection(TypedExample.shown(pasted));
    }
}
