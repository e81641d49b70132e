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
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One fix. Pointing at it, or tabbing to it, previews it; a click anywhere on it applies it. */
final class FixCardView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LONGEST_PATTERN = 200;

    private final Button apply;

    /** {@code leading} is whether it is the recommended fix. {@code keys} is empty for a card that has no shortcut. */
    FixCardView(FixesViewModel model, FixCard card, boolean leading, String keys, Pointer pointer) {
        apply = styled(button(WORDS.text("fixes.apply"), () -> model.apply(card)), "compact");
        apply.setAccessibleText(
                WORDS.text(card.isGuess() ? "fixes.apply.spoken.guess" : "fixes.apply.spoken", card.summary()));
        apply.focusVisibleProperty().subscribe((before, focused) -> preview(model, card, focused));
        if (leading && !card.isGuess()) {
            styled(apply, Styles.ACCENT);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("first"), true);
        }
        pseudoClassStateChanged(PseudoClass.getPseudoClass("guess"), card.isGuess());
        Label shortcut = styled(new Label(keys), "note");
        shortcut.setMinWidth(USE_PREF_SIZE);
        styled(this, "fix-card")
                .getChildren()
                .addAll(
                        styled(
                                new HBox(wrapping(new SentenceView(pointer).show(card.summary())), shortcut, apply),
                                "row"),
                        new SentenceView(pointer).show(card.excerpt()));
        if (card.resolution().isEmpty()) {
            addNote(model, card, pointer);
        } else {
            addResolution(card.resolution(), pointer);
        }
        // Preview on a move, not on entering, or a card that appears under a resting mouse would hide what is typed.
        setOnMouseMoved(event -> {
            preview(model, card, true);
            event.consume();
        });
        setOnMouseExited(event -> preview(model, card, false));
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                model.apply(card);
            }
            event.consume();
        });
    }

    /** Gives the Apply button an id from the card's place in the list, counted from 1. */
    FixCardView numbered(int number) {
        apply.setId("apply-" + number);
        return this;
    }

    /** Makes a sentence take the room that is left in its row, and wrap in it. */
    static SentenceView wrapping(SentenceView words) {
        stretched(words).setPrefWidth(0);
        words.setMaxHeight(USE_PREF_SIZE);
        return words;
    }

    private void addNote(FixesViewModel model, FixCard card, Pointer pointer) {
        SentenceView note = wrapping(new SentenceView(pointer, "note", "reach").show(card.note()));
        note.pseudoClassStateChanged(PseudoClass.getPseudoClass("loses"), card.loses());
        HBox row = styled(new HBox(note), "row", "foot");
        if (card.isGuess()) {
            Label guess = styled(new Label(WORDS.text("fixes.guess")), "guess");
            guess.setMinWidth(USE_PREF_SIZE);
            row.getChildren().add(0, guess);
        }
        getChildren().add(row);
        int others = card.others().size();
        if (others > 0) {
            row.getChildren()
                    .add(Fold.of(
                            WORDS.text(others == 1 ? "fixes.others.one" : "fixes.others", others),
                            WORDS.text("fixes.others.fold"),
                            this,
                            () -> card.others().stream()
                                    .map(other -> new FixCardView(model, other, false, "", pointer))
                                    .toList()));
        }
    }

    private static void preview(FixesViewModel model, FixCard card, boolean shown) {
        if (shown) {
            model.preview(card);
        } else {
            model.endPreview();
        }
    }

    private void addResolution(List<Fix.Step> resolution, Pointer pointer) {
        String unfold = WORDS.text(resolution.size() == 1 ? "fixes.unfold.one" : "fixes.unfold", resolution.size());
        getChildren()
                .add(Fold.of(
                        unfold,
                        WORDS.text("fixes.fold"),
                        this,
                        () -> List.of(styled(
                                new VBox(IntStream.range(0, resolution.size())
                                        .mapToObj(i -> step(i + 1, resolution.get(i), pointer))
                                        .toArray(Node[]::new)),
                                "resolution"))));
    }

    private static VBox step(int number, Fix.Step edit, Pointer pointer) {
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
