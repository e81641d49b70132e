package io.regmend.ui;

import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Area;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;

/** Knows which pane the user means to enlarge: the one last clicked or focused, or else the one under the mouse. */
final class AreaTracker {
    private final Map<Node, Area> areas = new LinkedHashMap<>();
    private final Arrangement arrangement;
    private Optional<Area> last = Optional.empty();

    AreaTracker(Arrangement arrangement, Node pattern) {
        this.arrangement = arrangement;
        pattern.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> last = Optional.empty());
        arrangement.kind().subscribe((before, now) -> last = Optional.empty());
    }

    <T extends Node> T track(Area area, T node) {
        areas.put(node, area);
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> last = Optional.of(area));
        node.focusWithinProperty().subscribe((before, now) -> last = now ? Optional.of(area) : last);
        return node;
    }

    void toggleAlone() {
        Area main = arrangement.kind().getValue() == Arrangement.Kind.WORK ? Area.EXAMPLES : Area.STEPS;
        arrangement.toggleAlone(last.filter(area -> arrangement.shows(area).getValue())
                .or(() -> areas.entrySet().stream()
                        .filter(pane -> pane.getKey().isHover())
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElse(main));
    }
}
