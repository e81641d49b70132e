package io.regmend.ui.examples;

import io.regmend.ui.model.Side;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.LinesField;
import io.regmend.words.Messages;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The field under a list of examples. A paste of several lines adds each as an example. */
final class ExampleAdder extends LinesField {
    private static final Messages WORDS = Messages.of("ui");

    /** A text field lays out all of its text on every key. So a longer paste becomes an example at once. */
    private static final int LONGEST_IN_A_FIELD = 20_000;

    private final ExamplesViewModel model;
    private final Side side;

    ExampleAdder(ExamplesViewModel model, Side side) {
        super("");
        this.model = model;
        this.side = side;
        setId("add-" + Controls.styleOf(side));
        setPromptText(WORDS.text("examples.add"));
        setAccessibleText(WORDS.text("examples.add." + Controls.styleOf(side)));
        setTooltip(new Tooltip(WORDS.text("examples.add.help")));
        textProperty().subscribe((before, typed) -> model.typeNew(side, example()));
        model.unfinished().subscribe((before, now) -> {
            if (!now.added().containsKey(side) && getLength() > 0) {
                clear();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                clear();
            }
        });
    }

    @Override
    protected void finish() {
        String typed = example();
        clear();
        model.enter(side, typed);
    }

    @Override
    protected void paste(String pasted) {
        if (getLength() == 0 && pasted.indexOf('\n') >= 0) {
            model.addLines(side, pasted);
        } else if (pasted.length() > LONGEST_IN_A_FIELD) {
            String whole = exampleWith(pasted);
            clear();
            model.enter(side, whole);
        } else {
            super.paste(pasted);
        }
    }
}
