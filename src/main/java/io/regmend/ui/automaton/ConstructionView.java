package io.regmend.ui.automaton;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.BuildStep;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The buttons that walk the construction, and the rule and the fragment of its step. Its size is the same at every step. */
final class ConstructionView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    ConstructionView(ConstructionViewModel model, Pointer pointer) {
        Button forward = move("forward", Feather.CHEVRON_RIGHT, model::forward);
        HBox buttons = joined(
                move("first", Feather.SKIP_BACK, model::first),
                move("back", Feather.CHEVRON_LEFT, model::back),
                forward,
                move("last", Feather.SKIP_FORWARD, model::last));
        VBox lines = styled(new VBox(line(model, BuildStep::rule, pointer)), "lines");
        lines.getChildren().get(0).setId("build-rule");
        lines.getChildren()
                .addAll(
                        field("build.in", line(model, BuildStep::in, pointer)),
                        field("build.out", line(model, BuildStep::out, pointer)),
                        field("build.k", line(model, BuildStep::k, pointer)));
        ScrollPane scroller = new ScrollPane(lines);
        scroller.setFitToWidth(true);
        setVgrow(scroller, Priority.ALWAYS);
        styled(this, "construction")
                .getChildren()
                .addAll(styled(new HBox(buttons, note(model.caption())), "row"), scroller);
        setMinHeight(USE_PREF_SIZE);
        visibleProperty().subscribe((before, shown) -> {
            if (shown) {
                forward.requestFocus();
            }
        });
    }

    private static Button move(String name, Feather icon, Runnable action) {
        Button button = styled(button(icon, WORDS.text("build." + name), action), "compact");
        button.setId("build-" + name);
        return button;
    }

    private static SentenceView line(ConstructionViewModel model, Function<BuildStep, Sentence> part, Pointer pointer) {
        SentenceView line = new SentenceView(pointer).withSubscripts();
        model.step().subscribe(step -> line.show(step.map(part).orElse(Sentence.EMPTY)));
        return line;
    }

    private static HBox field(String key, SentenceView value) {
        return new HBox(styled(heading(WORDS.text(key)), "field"), stretched(value));
    }
}
