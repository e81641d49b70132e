package io.regmend.ui.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/**
 * The switches of the View menu, and the sizes of the window and its panes. They are not part of the document, so Undo
 * leaves them alone. They are saved between runs under the names given here.
 */
public final class Appearance {
    public static final double ACTUAL_SIZE = 100;

    private final Map<String, BooleanProperty> switches = new LinkedHashMap<>();
    private final Map<String, DoubleProperty> sizes = new LinkedHashMap<>();

    public final BooleanProperty dark = newSwitch("dark", false);
    public final BooleanProperty labelNumbers = newSwitch("labelNumbers", true);
    public final BooleanProperty examples = newSwitch("examples", true);
    public final BooleanProperty steps = newSwitch("steps", true);
    public final BooleanProperty automaton = newSwitch("automaton", true);
    public final BooleanProperty fixes = newSwitch("fixes", true);
    public final BooleanProperty panels = newSwitch("panels", true);
    public final BooleanProperty workPanels = newSwitch("workPanels", false);
    /** Whether the user last chose the Theory layout. */
    public final BooleanProperty theory = newSwitch("theory", false);

    public final BooleanProperty maximized = newSwitch("maximized", false);

    public final DoubleProperty width = newSize("width", 1400);
    public final DoubleProperty height = newSize("height", 800);
    public final DoubleProperty examplesWidth = newSize("examplesWidth", 260);
    public final DoubleProperty fixesWidth = newSize("fixesWidth", 400);
    public final DoubleProperty automatonHeight = newSize("automatonHeight", 275);
    public final DoubleProperty lowerHeight = newSize("lowerHeight", 220);
    public final DoubleProperty panelsHeight = newSize("panelsHeight", 160);

    public final DoubleProperty zoom = newSize("zoom", ACTUAL_SIZE);

    /** Each pane's switch, and its counterpart for a presentation. */
    private final Map<BooleanProperty, BooleanProperty> presented = Map.of(
            examples,
            newSwitch("presentExamples", false),
            steps,
            newSwitch("presentSteps", true),
            automaton,
            newSwitch("presentAutomaton", true),
            fixes,
            newSwitch("presentFixes", false),
            panels,
            newSwitch("presentPanels", false));

    /** Swaps the panes that are shown with those of a presentation. */
    public void tradePanes() {
        presented.forEach((shown, other) -> {
            boolean was = shown.get();
            shown.set(other.get());
            other.set(was);
        });
    }

    public Map<String, BooleanProperty> switches() {
        return Collections.unmodifiableMap(switches);
    }

    public Map<String, DoubleProperty> sizes() {
        return Collections.unmodifiableMap(sizes);
    }

    private BooleanProperty newSwitch(String name, boolean on) {
        return switches.computeIfAbsent(name, same -> new SimpleBooleanProperty(on));
    }

    private DoubleProperty newSize(String name, double pixels) {
        return sizes.computeIfAbsent(name, same -> new SimpleDoubleProperty(pixels));
    }
}
