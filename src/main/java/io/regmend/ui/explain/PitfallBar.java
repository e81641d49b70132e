package io.regmend.ui.explain;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the first warning in the toolbar's free room, so that nothing moves when it comes or goes. */
public final class PitfallBar extends HBox {
    private static final Messages WORDS = Messages.of("ui");

    public PitfallBar(PitfallsViewModel model, Pointer pointer) {
        ObservableValue<Optional<Advice>> shown = model.unwrap()
                .isOffering()
                .flatMap(inStrip -> model.first().map(first -> first.filter(advice -> !inStrip)));
        Label message = new Label("", new FontIcon(Feather.ALERT_TRIANGLE));
        message.setId("pitfall");
        message.setMnemonicParsing(false);
        message.setTooltip(new Tooltip());
        message.getTooltip().textProperty().bind(message.textProperty());
        message.textProperty()
                .bind(shown.map(
                        first -> first.map(advice -> advice.message().text()).orElse("")));
        message.hoverProperty()
                .subscribe(
                        (before, over) -> shown.getValue().ifPresent(advice -> pointer.pointAt(advice.place(), over)));
        Button fix = styled(button("", model::fixFirst), "compact");
        fix.setId("fix-pitfall");
        fix.textProperty().bind(shown.map(first -> first.map(Advice::action).orElse("")));
        Label count = note(model.report()
                .map(report -> WORDS.text("pitfall.count", report.all().size())));
        count.setMinWidth(USE_PREF_SIZE);
        stretched(styled(this, "pitfall-bar"))
                .getChildren()
                .addAll(
                        shownWhen(shown.map(Optional::isPresent), message),
                        shownWhen(model.report().map(report -> report.all().size() > 1), count),
                        shownWhen(
                                shown.map(first -> first.flatMap(Advice::fixed).isPresent()), fix));
        setMinWidth(0);
        setPrefWidth(0);
    }
}
