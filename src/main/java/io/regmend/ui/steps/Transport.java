package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import io.regmend.words.Messages;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** The buttons and the slider that move along the tape. */
public final class Transport {
    private static final Messages WORDS = Messages.of("ui");

    /** The time between steps when playing. It is slow enough for a class to follow. */
    private static final Duration BEAT = Duration.millis(650);

    private Transport() {}

    /** Sets up the timer that drives playing. Call it once for each window. */
    public static void keepTime(StepsViewModel model) {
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

    public static HBox buttons(StepsViewModel model, JumpsViewModel jumps) {
        Button play = button("", model::togglePlay);
        play.setId("play");
        play.setMinWidth(62);
        play.textProperty().bind(model.playing().map(playing -> WORDS.text(playing ? "steps.pause" : "steps.play")));
        return styled(
                joined(
                        move("first", Feather.SKIP_BACK, model::first),
                        move("back", Feather.CHEVRON_LEFT, model::back),
                        play,
                        move("forward", Feather.CHEVRON_RIGHT, model::forward),
                        move("last", Feather.SKIP_FORWARD, model::last),
                        move("run", Feather.FAST_FORWARD, jumps::run)),
                "moves");
    }

    public static Button toFailure(StepsViewModel model) {
        Button failure = button(WORDS.text("steps.failure"), model::toFailure);
        failure.setId("failure");
        failure.disableProperty().bind(model.hasFailure().map(has -> !has));
        return failure;
    }
    /** A move button. It stays enabled at the ends of the tape, as a disabled one would lose the keyboard focus. */
    private static Button move(String name, Feather icon, Runnable action) {
        Button button = button(icon, WORDS.text("steps." + name), action);
        button.setId(name);
        return button;
    }

    static Slider slider(StepsViewModel model) {
        Slider slider = new Slider() {
            // A click on the track and the arrow keys come through here. A drag is handled below.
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
