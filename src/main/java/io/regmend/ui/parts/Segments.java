package io.regmend.ui.parts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A bar of buttons of which exactly one is down. */
public final class Segments {
    private Segments() {}

    public static <T extends Enum<T>> HBox of(
            List<T> options, Function<T, String> name, ObservableValue<T> chosen, Consumer<T> choose) {
        return Controls.joined(buttons(options, name, chosen, choose));
    }

    /** Like {@link #of}, but it looks like a row of tabs. */
    public static <T extends Enum<T>> HBox tabs(
            List<T> options, Function<T, String> name, ObservableValue<T> chosen, Consumer<T> choose) {
        HBox bar = Controls.styled(new HBox(buttons(options, name, chosen, choose)), "tab-bar");
        bar.getChildren().forEach(tab -> tab.setId("work-" + tab.getId()));
        bar.setMinWidth(HBox.USE_PREF_SIZE);
        return bar;
    }

    private static <T extends Enum<T>> ToggleButton[] buttons(
            List<T> options, Function<T, String> name, ObservableValue<T> chosen, Consumer<T> choose) {
        ToggleGroup group = new ToggleGroup();
        ToggleButton[] buttons = new ToggleButton[options.size()];
        for (int i = 0; i < buttons.length; i++) {
            T option = options.get(i);
            ToggleButton button = new ToggleButton(name.apply(option)) {
                @Override
                public void fire() {
                    choose.accept(option);
                }
            };
            button.setId(Controls.styleOf(option));
            button.setToggleGroup(group);
            // The arrow keys move within a group by selecting, without firing.
            button.selectedProperty().subscribe((before, selected) -> {
                if (selected && !option.equals(chosen.getValue())) {
                    choose.accept(option);
                }
            });
            buttons[i] = button;
        }
        chosen.subscribe(option -> group.selectToggle(buttons[options.indexOf(option)]));
        return buttons;
    }
}
