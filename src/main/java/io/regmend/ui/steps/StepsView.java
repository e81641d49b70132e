package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** The tape, the buttons that move along it, and the table of partial derivatives. */
public final class StepsView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    /** Slow enough for a class to follow. */
    private static final Duration BEAT = Duration.millis(650);

    /** Room for the tape, the buttons and a row of the table. */
    private static final double LEAST_HEIGHT = 232;

    public StepsView(StepsViewModel model, JumpsViewModel jumps, Breakpoints breakpoints, Pointer pointer) {
        StepTableView table = new StepTableView(model, jumps, pointer);
        VBox stepper = new VBox(new TapeView(model, jumps, breakpoints, pointer), transport(model, jumps), table);
        stepper.visibleProperty().bind(model.hasTrace());
        stepper.setMinHeight(0);
        setVgrow(table, Priority.ALWAYS);
        setVgrow(stepper, Priority.ALWAYS);
        styled(this, "steps").getChildren().addAll(new StepsHeader(model, jumps), stepper);
        setMinSize(470, LEAST_HEIGHT);

        Timeline clock = new Timeline(new KeyFrame(BEAT, event -> model.tick()));
        clock.setCycleCount(Animation.INDEFINITE);
        model.playing().subscribe(playing -> {
            if (playing) {
                clock.playFromStart();
            } else {
                clock.stop();
            }
        });
    }

    private static HBox transport(StepsViewModel model, JumpsViewModel jumps) {
        Button play = button("", model::togglePlay);
        play.setId("play");
        play.setMinWidth(68);
        play.textProperty().bind(model.playing().map(playing -> WORDS.text(playing ? "steps.pause" : "steps.play")));
        HBox buttons = joined(
                move("first", Feather.SKIP_BACK, model::first),
                move("back", Feather.CHEVRON_LEFT, model::back),
                play,
                move("forward", Feather.CHEVRON_RIGHT, model::forward),
                move("last", Feather.SKIP_FORWARD, model::last),
                move("run", Feather.FAST_FORWARD, jumps::run));
        Button failure = button(WORDS.text("steps.failure"), model::last);
        failure.setId("failure");
        failure.disableProperty().bind(model.hasFailure().map(has -> !has));
        return styled(new HBox(buttons, stretched(slider(model)), failure), "row", "transport");
    }

    /** Stays enabled at the ends of the tape: a disabled button would throw the keyboard focus elsewhere. */
    private static Button move(String name, Feather icon, Runnable action) {
        Button button = button(icon, WORDS.text("steps." + name), action);
        button.setId(name);
        return button;
    }

    private static Slider slider(StepsViewModel model) {
        Slider slider = new Slider() {
            // A click on the track and the arrow keys come through here; a drag is heard below.
            @Override
            public void adjustValue(double value) {
                model.goTo((int) Math.round(value));
            }
        };
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setAccessibleText(WORDS.text("steps.slider"));
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe((before, value) -> {
            if (slider.isValueChanging()) {
                model.goTo((int) Math.round(value.doubleValue()));
            }
        });
        model.onMove(() -> place(slider, model));
        slider.valueChangingProperty().subscribe(dragging -> place(slider, model));
        return styled(slider, Styles.SMALL);
    }

    private static void place(Slider slider, StepsViewModel model) {
        if (!slider.isValueChanging()) {
            slider.setMax(Math.max(1, model.lastStep()));
            slider.setValue(model.step());
        }
    }
}
