package io.regmend.ui.translate;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip under the pattern that offers a translation, or another flavor. */
public final class TranslateView extends HBox {
    private final TranslateViewModel model;
    private final Pointer pointer;

    /** {@code editor} gets the focus when the button that has it is about to disappear. */
    public TranslateView(TranslateViewModel model, Pointer pointer, Node editor) {
        this.model = model;
        this.pointer = pointer;
        setId("translate");
        styled(this, "strip");
        setMinHeight(USE_PREF_SIZE);
        getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("/styles/unwrap.css"))
                        .toExternalForm());
        shownWhen(model.offer().map(Optional::isPresent), this);
        model.offer().subscribe(offer -> {
            if (isFocusWithin()) {
                editor.requestFocus();
            }
            offer.ifPresent(this::show);
        });
    }

    private void show(Offer offer) {

        HBox top = styled(new HBox(sentence(offer.headline())), "row");
        offer.actions()
                .forEach(action -> top.getChildren()
                        .add(styled(
                                button(action.title(), () -> model.take(action)),
                                "compact",
                                Styles.ACCENT,
                                Styles.BUTTON_OUTLINED)));
        VBox lines = stretched(styled(new VBox(top), "lines"));
        for (Offer.Detail detail : offer.details()) {
            SentenceView line = styled(sentence(detail.sentence()), "small-print");
            detail.place()
                    .ifPresent(place -> line.hoverProperty().subscribe((before, over) -> pointer.pointAt(place, over)));
            lines.getChildren().add(line);
        }
        lines.setMinWidth(0);
        Label sign = styled(new Label("", new FontIcon(Feather.REPEAT)), "sign");
        sign.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .setAll(
                        sign,
                        lines,
                        styled(
                                button(Feather.X, Messages.of("literal").text("action.dismiss"), model::dismiss),
                                Styles.FLAT,
                                "close"));
    }

    private SentenceView sentence(Sentence sentence) {
        SentenceView view = stretched(new SentenceView(pointer).show(sentence));
        view.setPrefWidth(0);
        view.setMaxHeight(USE_PREF_SIZE);
        return view;
    }
}
