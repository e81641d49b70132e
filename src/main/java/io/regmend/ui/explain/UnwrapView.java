package io.regmend.ui.explain;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.repair.pasted.PastedCode;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Objects;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip about pasted code: what the program gets from it, why, and what to write. It is built on demand. */
public final class UnwrapView extends HBox {
    private final UnwrapViewModel model;
    private final Pointer pointer;

    /** {@code editor} gets the focus when the button that has it is about to disappear. */
    public UnwrapView(UnwrapViewModel model, Pointer pointer, Node editor) {
        this.model = model;
        this.pointer = pointer;
        setId("unwrap");
        styled(this, "strip");
        setMinHeight(USE_PREF_SIZE);
        shownWhen(model.note().map(Optional::isPresent), this);
        model.note().subscribe(note -> {
            if (isFocusWithin()) {
                editor.requestFocus();
            }
            note.ifPresentOrElse(this::show, getChildren()::clear);
        });
    }

    private void show(UnwrapNote note) {
        if (getStylesheets().isEmpty()) {
            getStylesheets()
                    .add(Objects.requireNonNull(getClass().getResource("/styles/unwrap.css"))
                            .toExternalForm());
        }
        Messages words = Messages.of("literal");
        PastedCode code = note.code();
        boolean slip = code.correction().isPresent();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("slip"), slip);

        HBox top = line(sentence("unwrap-headline", code.headline()));
        code.pattern()
                .ifPresent(real -> top.getChildren()
                        .add(taker("unwrap-real", words.text(slip ? "action.real" : "action.unwrap"), real, note)));
        VBox lines = stretched(new VBox(top));
        code.correction()
                .ifPresent(correction -> lines.getChildren()
                        .addAll(
                                sentence("unwrap-reason", correction.reason()),
                                line(
                                        sentence("unwrap-advice", correction.advice()),
                                        copier(correction.literal(), words),
                                        taker(
                                                "unwrap-meant",
                                                words.text("action.meant"),
                                                correction.pattern(),
                                                note))));
        lines.getChildren().add(styled(sentence("unwrap-notes", note.smallPrint()), "small-print"));
        lines.setMinWidth(0);

        Button close = styled(button(Feather.X, words.text("action.dismiss"), model::dismiss), Styles.FLAT, "close");
        close.setId("unwrap-close");
        Label sign = styled(new Label("", new FontIcon(slip ? Feather.ALERT_TRIANGLE : Feather.CODE)), "sign");
        sign.setMinWidth(USE_PREF_SIZE);
        getChildren().setAll(sign, styled(lines, "lines"), close);
    }

    private SentenceView sentence(String id, Sentence sentence) {
        SentenceView view = stretched(new SentenceView(pointer).show(sentence));
        view.setId(id);
        view.setPrefWidth(0);
        view.setMaxHeight(USE_PREF_SIZE);
        return view;
    }

    private static HBox line(Node... parts) {
        return styled(new HBox(parts), "row");
    }

    /** A button that puts a pattern in the editor. When hidden it keeps its room, so that no line moves. */
    private Button taker(String id, String text, String pattern, UnwrapNote note) {
        Button button =
                styled(button(text, () -> model.take(pattern)), "compact", Styles.ACCENT, Styles.BUTTON_OUTLINED);
        button.setId(id);
        button.setVisible(note.canTake(pattern));
        return button;
    }

    private static Button copier(String literal, Messages words) {
        Button button = styled(button(words.text("action.copy"), () -> {}), "compact");
        button.setId("unwrap-copy");
        button.setOnAction(event -> {
            Controls.copy(literal);
            button.setMinWidth(button.getWidth());
            button.setText(words.text("action.copied"));
        });
        return button;
    }
}
