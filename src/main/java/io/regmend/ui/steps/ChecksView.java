package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The guards that a step tested, each with a tick or a cross. A lookaround is a button that steps into it. */
final class ChecksView extends FlowPane {
    private static final Messages WORDS = Messages.of("ui");
    private static final int MOST = 8;

    ChecksView(List<TestedGuard> checks, Pointer pointer, Consumer<TestedGuard> enter) {
        super(6, 4);
        setMinWidth(0);
        // If there are too many, those that failed are kept first.
        List<TestedGuard> shown = checks.stream()
                .sorted(Comparator.comparing(TestedGuard::held))
                .limit(MOST)
                .toList();
        checks.stream().filter(shown::contains).forEach(check -> getChildren().add(chip(check, pointer, enter)));
        if (checks.size() > MOST) {
            getChildren().add(styled(new Label(WORDS.text("steps.more", checks.size() - MOST)), "note"));
        }
    }

    private static Control chip(TestedGuard check, Pointer pointer, Consumer<TestedGuard> enter) {
        String words = WORDS.text(
                check.isLookaround() ? "steps.lookaround" : "steps.guard",
                check.spelling(),
                check.label(),
                WORDS.text(check.held() ? "steps.held" : "steps.failed"));
        Control chip =
                check.isLookaround() ? entrance(check.title(), () -> enter.accept(check)) : new Label(check.title());
        chip.setAccessibleText(words);
        chip.setTooltip(new Tooltip(words));
        chip.setOnMouseEntered(event -> pointer.pointAt(List.of(check.label())));
        chip.setOnMouseExited(event -> pointer.leave());
        return styled(chip, "check", styleOf(check.outcome()));
    }

    private static Button entrance(String text, Runnable enter) {
        Button button = button(text, enter);
        button.setMnemonicParsing(false);
        button.setGraphic(new FontIcon(Feather.CORNER_RIGHT_DOWN));
        // Otherwise the row would get the click and go to its own step, which cancels stepping in.
        button.setOnMouseClicked(MouseEvent::consume);
        return button;
    }
}
