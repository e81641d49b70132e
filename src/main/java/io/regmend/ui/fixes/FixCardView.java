package io.regmend.ui.fixes;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.repair.Fix;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One fix. Pointing at it, or tabbing to it, previews it; a click anywhere on it applies it. */
final class FixCardView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LONGEST_PATTERN = 200;

    FixCardView(FixesViewModel model, FixCard card, int index, String keys, Pointer pointer) {
        Button apply = styled(button(WORDS.text("fixes.apply"), () -> model.apply(index)), "compact");
        apply.setId("apply-" + (index + 1));
        apply.setAccessibleText(WORDS.text("fixes.apply.spoken", card.summary()));
        apply.focusVisibleProperty().subscribe((before, focused) -> preview(model, card, focused));
        if (index == 0) {
            styled(apply, Styles.ACCENT);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("first"), true);
        }
        Label shortcut = styled(new Label(keys), "note");
        shortcut.setMinWidth(USE_PREF_SIZE);
        SentenceView summary = stretched(new SentenceView(pointer).show(card.summary()));
        summary.setPrefWidth(0);
        summary.setMaxHeight(USE_PREF_SIZE);

        styled(this, "fix-card")
                .getChildren()
                .addAll(
                        styled(new HBox(summary, shortcut, apply), "row"),
                        new SentenceView(pointer).show(card.excerpt()));
        if (card.resolution().isEmpty()) {
            // The line is there before its words are, so that the card does not grow.
            getChildren()
                    .add(new SentenceView(pointer, "note", "reach")
                            .show(card.reach().runs().isEmpty() ? Sentence.plain(" ") : card.reach()));
        } else {
            addResolution(card.resolution(), pointer);
        }

        // Not on entering: a card that appears under a resting mouse would hide the pattern from someone typing.
        addEventFilter(MouseEvent.MOUSE_MOVED, event -> preview(model, card, true));
        setOnMouseExited(event -> preview(model, card, false));
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                model.apply(index);
            }
        });
    }

    private static void preview(FixesViewModel model, FixCard card, boolean shown) {
        if (shown) {
            model.preview(card);
        } else {
            model.endPreview();
        }
    }

    private void addResolution(List<Fix.Edit> resolution, Pointer pointer) {
        String unfold = WORDS.text(resolution.size() == 1 ? "fixes.unfold.one" : "fixes.unfold", resolution.size());
        Hyperlink toggle = new Hyperlink(unfold);
        VBox steps = styled(new VBox(), "resolution");
        steps.setOnMouseClicked(Event::consume);
        toggle.setOnAction(event -> {
            boolean wasOpen = getChildren().remove(steps);
            toggle.setText(wasOpen ? unfold : WORDS.text("fixes.fold"));
            if (!wasOpen) {
                steps.getChildren().clear();
                resolution.forEach(
                        edit -> steps.getChildren().add(step(steps.getChildren().size() + 1, edit, pointer)));
                getChildren().add(steps);
            }
        });
        getChildren().add(toggle);
    }

    private static VBox step(int number, Fix.Edit edit, Pointer pointer) {
        Sentence after =
                Sentence.code(Visible.head(edit.pattern(), 0, edit.pattern().length(), LONGEST_PATTERN));
        return new VBox(
                2,
                new SentenceView(pointer)
                        .withSubscripts()
                        .show(WORDS.sentence("fixes.step", number, edit.description())),
                new SentenceView(pointer, "note", "after").show(after));
    }
}
