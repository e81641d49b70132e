package io.regmend.ui.parts;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the plain controls of the window, so that they look and read alike in every pane. */
public final class Controls {
    /** Work that ends sooner than this shows no progress, since a flash on every keystroke would only distract. */
    private static final Duration PATIENCE = Duration.millis(300);

    private static final Duration SETTLING = Duration.millis(1200);
    private static final Duration BLINKING = Duration.seconds(4);

    private static final PseudoClass FILLED = PseudoClass.getPseudoClass("filled");

    private Controls() {}

    public static <T extends Styleable> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** The style class that stands for a constant: {@code FAILS} is {@code fails}. */
    public static String styleOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Label heading(String text) {
        Label heading = styled(new Label(text), "heading");
        heading.setMinWidth(Region.USE_PREF_SIZE);
        return heading;
    }

    public static Label note(ObservableValue<String> text) {
        Label note = styled(new Label(), "note");
        note.textProperty().bind(text);
        return note;
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button with no words on it. Its name is its tooltip, and what a screen reader says. */
    public static Button button(Ikon icon, String name, Runnable action) {
        Button button = button("", action);
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return button;
    }

    /** What is typed in the field is in the code font, and its prompt is not. */
    public static TextField codeField(TextField field) {
        field.textProperty().subscribe(text -> field.pseudoClassStateChanged(FILLED, !text.isEmpty()));
        return styled(field, "code-field");
    }

    /** Two or more buttons joined into one bar. */
    public static HBox joined(Control... buttons) {
        for (int i = 0; i < buttons.length; i++) {
            styled(
                    buttons[i],
                    i == 0 ? Styles.LEFT_PILL : i < buttons.length - 1 ? Styles.CENTER_PILL : Styles.RIGHT_PILL);
            buttons[i].setMaxHeight(Double.MAX_VALUE);
        }
        HBox bar = new HBox(buttons);
        bar.setMinWidth(Region.USE_PREF_SIZE);
        bar.setMaxHeight(Region.USE_PREF_SIZE);
        return bar;
    }

    /** Pushes what follows it in a row to the right. */
    public static Region spacer() {
        return stretched(new Region());
    }

    public static <T extends Node> T stretched(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Shows a node only while a condition holds. It takes no room while it is hidden. */
    public static <T extends Node> T shownWhen(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    public static <T extends Node> T dimmedWhen(ObservableValue<Boolean> condition, T node) {
        node.opacityProperty().bind(condition.map(dimmed -> dimmed ? 0.4 : 1.0));
        return node;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** A column that scrolls up and down only. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane scroller = new ScrollPane(content);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroller;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    public static ObservableValue<Boolean> not(ObservableValue<Boolean> condition) {
        return condition.map(holds -> !holds);
    }

    public static ObservableValue<Boolean> both(ObservableValue<Boolean> one, ObservableValue<Boolean> other) {
        return one.flatMap(first -> other.map(second -> first && second));
    }

    public static ObservableValue<Boolean> either(ObservableValue<Boolean> one, ObservableValue<Boolean> other) {
        return one.flatMap(first -> other.map(second -> first || second));
    }

    /** True once {@code busy} has been true for long enough to be worth showing. */
    public static ObservableValue<Boolean> lasting(ObservableValue<Boolean> busy) {
        BooleanProperty lasting = new SimpleBooleanProperty();
        PauseTransition wait = new PauseTransition(PATIENCE);
        wait.setOnFinished(event -> lasting.set(true));
        busy.subscribe(now -> {
            if (now) {
                wait.playFromStart();
            } else {
                wait.stop();
                lasting.set(false);
            }
        });
        return lasting;
    }

    /** Stops the caret blinking when nobody has typed for a while, since blinking keeps the window drawing. */
    public static void restCaretWhenIdle(StyleClassedTextArea text) {
        PauseTransition idle = new PauseTransition(BLINKING);
        Caret caret = text.getCaretSelectionBind().getUnderlyingCaret();
        Duration rate = caret.getBlinkRate();
        idle.setOnFinished(event -> caret.setBlinkRate(Duration.ZERO));
        Stream.of(text.caretPositionProperty(), text.focusedProperty())
                .forEach(sign -> sign.subscribe(now -> {
                    caret.setBlinkRate(rate);
                    idle.playFromStart();
                }));
    }

    /**
     * Follows a condition only once it has stayed the same for a while, so that a layout does not jump with each
     * keystroke. While {@code mayWait} is false, it follows at once.
     */
    public static ObservableValue<Boolean> settled(
            ObservableValue<Boolean> condition, ObservableValue<Boolean> mayWait) {
        BooleanProperty settled = new SimpleBooleanProperty(condition.getValue());
        PauseTransition wait = new PauseTransition(SETTLING);
        wait.setOnFinished(event -> settled.set(condition.getValue()));
        Stream.of(condition, mayWait)
                .forEach(cause -> cause.subscribe((before, now) -> {
                    wait.playFromStart();
                    if (!mayWait.getValue()) {
                        settled.set(condition.getValue());
                    }
                }));
        return settled;
    }
}
