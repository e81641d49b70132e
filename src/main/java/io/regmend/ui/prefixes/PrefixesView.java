package io.regmend.ui.prefixes;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.codeField;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.match.Verdict;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.Segments;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.prefixes.PrefixesViewModel.Spelling;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** P with a button to copy it, a box to try it, and its derivation. */
public final class PrefixesView extends StackPane {
    private static final Messages WORDS = Messages.of("ui");

    public PrefixesView(PrefixesViewModel model, Pointer pointer, ObservableValue<Boolean> visible) {
        ObservableValue<Boolean> found = model.result().map(Optional::isPresent);
        Button copy = styled(button(WORDS.text("prefixes.copy"), () -> Controls.copy(model.pattern())), "compact");
        copy.setId("copy-prefixes");
        HBox spellings = Segments.of(
                List.of(Spelling.values()),
                spelling -> WORDS.text("prefixes." + styleOf(spelling)),
                model.spelling(),
                model::setSpelling);
        HBox header = new HBox(
                styled(spellings, "compact"),
                note(model.caption()),
                new BusySign("", lasting(model.busy())),
                spacer(),
                shownWhen(found, copy));
        SentenceView result = new SentenceView(pointer, "result").follow(model.excerpt());
        result.setId("prefixes-result");
        SentenceView progress = new SentenceView(pointer).follow(model.progress());
        progress.setId("prefixes-progress");
        VBox rest = new VBox(
                trial(model), progress, heading(WORDS.text("prefixes.derivation")), new DerivationView(model, pointer));
        VBox column = new VBox(
                styled(header, "row"),
                new SentenceView(pointer, "refusal").follow(model.refusal()),
                result,
                shownWhen(found, styled(rest, "stack")));
        getChildren().add(scrolling(styled(column, "panel", "stack")));
        visible.subscribe(model::setVisible);
    }

    private static HBox trial(PrefixesViewModel model) {
        TextField field = codeField(new TextField());
        field.setId("try-prefixes");
        field.setPromptText(WORDS.text("prefixes.try"));
        field.setAccessibleText(WORDS.text("prefixes.try"));
        field.textProperty().bindBidirectional(model.typed());
        Label badge = new Label();
        badge.setId("prefixes-verdict");
        badge.setMinWidth(USE_PREF_SIZE);
        model.verdict().subscribe(verdict -> {
            badge.setText(verdict.map(some -> WORDS.text("prefixes.verdict." + some.id()))
                    .orElse(""));
            badge.getStyleClass()
                    .setAll("label", "badge", verdict.map(Verdict::id).orElse("none"));
        });
        return styled(new HBox(stretched(field), shownWhen(model.verdict().map(Optional::isPresent), badge)), "row");
    }
}
