package io.regmend.ui.examples;

import io.regmend.ui.parts.Controls;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The field in which an example is typed. Enter ends it, and Shift+Enter breaks a line within it. */
abstract class ExampleField extends TextField {
    private final TypedExample draft;

    ExampleField(String example) {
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

    /** Called on Enter. */
    abstract void finish();

    String example() {
        return draft.meant(getText());
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null) {
            paste(pasted);
        }
    }

    void paste(String pasted) {
        replaceSelection(TypedExample.shown(pasted));
    }
}
