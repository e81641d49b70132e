package io.regmend.ui.examples;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.automata.language.Suggestions;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Side;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;

/** The list of suggested examples, and the buttons that open it. */
public final class SuggestView {
    private static final Messages WORDS = Messages.of("compare");
    private static final int QUOTED_SYMBOLS = 28;
    private static final double WIDTH = 380;
    private static final double HEIGHT = 330;

    private final SuggestViewModel model;
    private final VBox rows = new VBox(4);
    private final List<Button> openers = new ArrayList<>();
    private final Popup popup = new Popup();

    public SuggestView(SuggestViewModel model) {
        this.model = model;
        Label remark = Controls.note(model.remark());
        remark.setWrapText(true);
        HBox header = styled(
                new HBox(
                        Controls.heading(WORDS.text("suggest.question")),
                        spacer(),
                        styled(button(WORDS.text("suggest.more"), model::suggest), Styles.SMALL)),
                "row");
        // The size is fixed, or the list would move under the mouse with each answer.
        VBox content = new VBox(6, header, rows, remark);
        content.setId("suggestions");
        content.setPrefSize(WIDTH, HEIGHT);
        content.setMinSize(WIDTH, HEIGHT);
        content.setMaxSize(WIDTH, HEIGHT);
        content.getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("/styles/suggest.css"))
                        .toExternalForm());
        popup.getContent().add(content);
        popup.setAutoHide(true);

        model.suggestions().subscribe(this::show);
    }

    /** Makes a button that opens the list. Each layout has its own. */
    public Button opener() {
        Button opener = named("suggest", button(WORDS.text("suggest"), this::open));
        openers.add(opener);
        return opener;
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(WORDS.text("suggest.menu"));
        item.setId("menu.example.suggest");
        item.setOnAction(event -> open());
        return item;
    }

    private void open() {
        model.suggest();
        openers.stream()
                .filter(opener ->
                        opener.getScene() != null && opener.getParent().isVisible())
                .findFirst()
                .ifPresent(opener -> {
                    // The list opens beside the pane, so that the user sees each answer arrive among the examples.
                    Bounds row =
                            opener.getParent().localToScreen(opener.getParent().getLayoutBounds());
                    popup.show(
                            opener,
                            row.getMaxX() + 8,
                            row.getHeight() > 2 * opener.getHeight() ? row.getMaxY() - HEIGHT - 8 : row.getMinY());
                });
    }

    private void show(Suggestions suggestions) {
        rows.getChildren().clear();
        section("suggest.matching", suggestions.matching());
        section("suggest.nearMisses", suggestions.nearMisses());
    }

    private void section(String key, List<String> texts) {
        if (!texts.isEmpty()) {
            rows.getChildren().add(styled(new Label(WORDS.text(key)), "note"));
        }
        for (String text : texts) {
            Sentence quoted = text.isEmpty()
                    ? WORDS.sentence("emptyText")
                    : Sentence.code(Visible.head(text, 0, text.length(), QUOTED_SYMBOLS));
            SentenceView shown = new SentenceView(new Pointer()).show(quoted);
            shown.setMaxHeight(Region.USE_PREF_SIZE);
            shown.setMinWidth(Region.USE_PREF_SIZE);
            rows.getChildren()
                    .add(styled(
                            new HBox(
                                    shown,
                                    spacer(),
                                    answer(text, quoted, Side.ACCEPT),
                                    answer(text, quoted, Side.REJECT)),
                            "row"));
        }
    }

    private Button answer(String text, Sentence quoted, Side side) {
        Button answer = styled(button(WORDS.text("suggest." + side), () -> model.answer(text, side)), Styles.SMALL);
        answer.setAccessibleText(WORDS.text("suggest.spoken." + side, quoted));
        return answer;
    }
}
