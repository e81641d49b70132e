package io.regmend.ui.automaton;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.words.Messages;
import java.util.List;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;

/** What the shapes and colours of a drawing mean. */
final class LegendView extends GridPane {
    private static final double RADIUS = 8;
    private static final double LENGTH = 22;

    LegendView() {
        styled(this, "legend").setId("legend");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMouseTransparent(true);
        List<Map.Entry<String, Node>> entries = List.of(
                Map.entry("accepting", new Group(state("plain", RADIUS), state("plain", RADIUS - 3))),
                Map.entry("guard", styled(new Rectangle(2 * RADIUS, 2 * RADIUS), "swatch", "plain")),
                Map.entry("current", state("current", RADIUS)),
                Map.entry("taken", styled(new Line(0, 0, LENGTH, 0), "swatch", "taken")),
                Map.entry("visited", state("visited", RADIUS)),
                Map.entry("failed", state("failed", RADIUS)),
                Map.entry("rank", styled(new Label(Messages.of("automata").text("rank.1", 1)), "note")),
                Map.entry("epsilon", styled(new Label("ε"), "note")));
        for (int i = 0; i < entries.size(); i++) {
            Node swatch = entries.get(i).getValue();
            setHalignment(swatch, HPos.CENTER);
            addRow(
                    i / 2,
                    swatch,
                    new Label(Messages.of("ui").text("legend." + entries.get(i).getKey())));
        }
    }

    private static Circle state(String tone, double radius) {
        return styled(new Circle(radius), "swatch", tone);
    }
}
