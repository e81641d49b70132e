package io.regmend.ui.pattern;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.limits.Limit;
import io.regmend.syntax.Span;
import io.regmend.ui.keys.TabExit;
import io.regmend.ui.parts.BreakpointMenu;
import io.regmend.ui.parts.Controls;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.jspecify.annotations.Nullable;

/** The pattern editor. A preview takes its place at the same size, so that nothing under the mouse moves. */
public final class PatternView extends StackPane {
    private static final Messages WORDS = Messages.of("ui");

    /** How long to wait for the marks, which come just after the colours. Drawn apart, they would blink on each key. */
    private static final Duration WAIT_FOR_MARKS = Duration.millis(40);

    private static final int TIP_DELAY = 400;
    private static final double TIP_WIDTH = 520;

    private final PatternArea editor;
    private @Nullable PatternArea preview;
    private final ObservableValue<Boolean> numbered;
    private final ObservableValue<Boolean> work;

    public PatternView(PatternViewModel model, ObservableValue<Boolean> numbered, ObservableValue<Boolean> work) {
        this.work = work;
        editor = new PatternArea(numbered, work);
        this.numbered = numbered;
        Label prompt = styled(new Label(WORDS.text("pattern.prompt")), "pattern-prompt");
        prompt.visibleProperty().bind(model.text().map(String::isEmpty));
        styled(this, "pattern-box").getChildren().addAll(prompt, editor);
        setAlignment(Pos.TOP_LEFT);
        setMinHeight(USE_PREF_SIZE);

        editor.text().setId("pattern");
        editor.text().setAccessibleText(WORDS.text("pattern.name"));
        editor.growWithText();
        Controls.restCaretWhenIdle(editor.text());

        model.text().subscribe(editor::setText);
        PauseTransition wait = new PauseTransition(WAIT_FOR_MARKS);
        wait.setOnFinished(event -> editor.show(model.picture().getValue()));
        model.picture().subscribe(picture -> {
            if (model.isComplete()) {
                editor.show(picture);
            } else {
                wait.play();
            }
        });
        model.preview().subscribe(fix -> {
            showPreview(fix);
            prompt.setOpacity(fix.isPresent() ? 0 : 1);
        });
        model.picture().map(picture -> picture.first(Mark.Kind.MISMATCH)).subscribe(mismatch -> {
            if (!editor.text().isFocused()) {
                mismatch.ifPresent(editor::reveal);
            }
        });
        report(model);
    }

    @Override
    public void requestFocus() {
        editor.text().requestFocus();
    }

    /** Inserts text as if it were typed. */
    public void insert(String text) {
        editor.text().replaceSelection(text);
        requestFocus();
    }

    private void report(PatternViewModel model) {
        editor.text().textProperty().subscribe((before, typed) -> model.type(editor.getText()));
        editor.text().caretPositionProperty().subscribe(model::moveCaret);
        editor.text().selectionProperty().subscribe(range -> model.select(new Span(range.getStart(), range.getEnd())));
        editor.addEventFilter(
                MouseEvent.MOUSE_MOVED, event -> model.pointAt(editor.labelAt(event.getX(), event.getY())));
        editor.setOnMouseExited(event -> model.pointAway());
        editor.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                editor.numberAt(event.getX(), event.getY())
                        .ifPresentOrElse(
                                model::toggleBreakpoint, () -> model.click(editor.labelAt(event.getX(), event.getY())));
            }
        });
        Tooltip tip = new Tooltip();
        tip.setWrapText(true);
        tip.setMaxWidth(TIP_WIDTH);
        editor.text().setMouseOverTextDelay(java.time.Duration.ofMillis(TIP_DELAY));
        editor.text()
                .addEventHandler(
                        MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN,
                        event -> model.tipAt(event.getCharacterIndex()).ifPresent(text -> {
                            tip.setText(text);
                            tip.show(
                                    editor,
                                    event.getScreenPosition().getX(),
                                    localToScreen(getLayoutBounds()).getMaxY());
                        }));
        editor.text().addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> tip.hide());
        model.text().subscribe((before, now) -> tip.hide());
        BreakpointMenu menu = new BreakpointMenu();
        editor.addEventFilter(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                event -> editor.labelAt(event.getX(), event.getY())
                        .ifPresent(label -> menu.offer(
                                editor, event, model.hasBreakpoint(label), () -> model.toggleBreakpoint(label))));
        // A stray Tab or Enter would put an unseen symbol in the pattern. Tab moves on, and Shift+Enter breaks a line.
        TabExit.install(this, editor);
        editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                if (event.isShiftDown()) {
                    editor.text().replaceSelection("\n");
                }
            }
        });
    }

    private void showPreview(Optional<PatternPicture> fix) {
        editor.setOpacity(fix.isPresent() ? 0 : 1);
        if (preview != null) {
            preview.setVisible(fix.isPresent());
        }
        fix.ifPresent(picture -> {
            PatternArea shown = preview();
            shown.setText(picture.text());
            shown.show(picture);
            picture.first(Mark.Kind.CHANGE).ifPresent(shown::reveal);
        });
    }

    /** The editor that shows a preview. It is made when it is first needed, since an editor is slow to make. */
    private PatternArea preview() {
        if (preview == null) {
            preview = new PatternArea(numbered, work);
            preview.setId("preview");
            preview.setMouseTransparent(true);
            preview.setPrefHeight(0);
            preview.text().setEditable(false);
            preview.text().setFocusTraversable(false);
            getChildren().add(preview);
        }
        return preview;
    }

    /** Sets the listener that is told when a paste is refused for being too long. */
    public void onRefusal(Consumer<Sentence> notice) {
        editor.onTooLong(() -> notice.accept(WORDS.sentence(
                "pattern.tooLong", Limit.PATTERN_LENGTH.exceeded().getMessage())));
    }
}
