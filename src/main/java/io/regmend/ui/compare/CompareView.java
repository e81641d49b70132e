package io.regmend.ui.compare;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A field for the other pattern, and beneath it what tells the two apart. */
public final class CompareView extends VBox {
    private static final Messages WORDS = Messages.of("compare");
    private static final double GAP = 8;

    /** The height of a line with a button. A line without one is as high, so that the panes below stay put. */
    private static final double LINE_HEIGHT = 30;

    private final CompareViewModel model;
    private final Pointer pointer;
    private final HBox result = new HBox(3 * GAP);

    public CompareView(CompareViewModel model, Pointer pointer) {
        super(GAP / 2);
        this.model = model;
        this.pointer = pointer;
        TextField field = Controls.codeField(new TextField());
        field.setId("other");
        field.setPromptText(WORDS.text("prompt"));
        field.textProperty().bindBidirectional(model.other());
        field.setOnKeyPressed(event -> model.open().set(event.getCode() != KeyCode.ESCAPE));
        Label label = Controls.heading(WORDS.text("with"));
        label.setLabelFor(field);
        Button close =
                styled(button(Feather.X, WORDS.text("close"), () -> model.open().set(false)), Styles.FLAT);
        result.setId("comparison");
        result.setMinHeight(LINE_HEIGHT);
        result.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(styled(new HBox(label, stretched(field), close), "row"), result);
        shownWhen(model.open(), this);
        // Wait for the scene: the change that opens the bar may also create it, before it is in the window.
        sceneProperty().flatMap(placed -> model.open()).subscribe(now -> {
            if (Boolean.TRUE.equals(now)) {
                field.requestFocus();
            }
        });
        model.finding().subscribe(this::show);
        Controls.lasting(model.busy())
                .subscribe(slow -> show(
                        slow
                                ? ComparisonWords.undecided(WORDS.sentence("busy"))
                                : model.finding().getValue()));
    }

    /** The menu item that opens and closes the bar. */
    public static MenuItem menuItem(CompareViewModel model) {
        CheckMenuItem item = new CheckMenuItem(WORDS.text("menu"));
        item.setId("menu.edit.compare");
        item.setOnAction(event -> model.open().set(!model.open().get()));
        model.open().subscribe(item::setSelected);
        return item;
    }

    public static Button toolbarButton(CompareViewModel model) {
        Button button = button(
                WORDS.text("button"), () -> model.open().set(!model.open().get()));
        button.setId("compare");
        button.setTooltip(new Tooltip(WORDS.text("menu")));
        return button;
    }

    private void show(ComparisonWords finding) {
        List<ComparisonWords.Line> lines = finding.lines().isEmpty()
                ? ComparisonWords.undecided(WORDS.sentence("hint")).lines()
                : finding.lines();
        result.getChildren().setAll(lines.stream().map(this::line).toList());
    }

    private HBox line(ComparisonWords.Line line) {
        SentenceView sentence = new SentenceView(pointer).show(line.sentence());
        sentence.setMaxHeight(Region.USE_PREF_SIZE);
        HBox row = styled(new HBox(sentence), "row");
        line.witness()
                .ifPresent(witness -> row.getChildren()
                        .add(styled(
                                button(WORDS.text("add." + witness.side()), () -> model.add(witness)), Styles.SMALL)));
        return row;
    }
}
