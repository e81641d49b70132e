package io.regmend.ui.railroad;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.diagram.Diagram;
import io.regmend.diagram.RoundCorners;
import io.regmend.layout.Box;
import io.regmend.layout.Point;
import io.regmend.ui.model.Highlight;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Makes the shapes of a diagram, or of the part of it that is in view. */
record DiagramNodes(Diagram diagram, Lights lights, Box view) {
    List<Node> all() {
        List<Node> nodes = new ArrayList<>();
        diagram.frames().stream()
                .filter(frame -> frame.box().union(frame.caption().box()).overlaps(view))
                .forEach(frame -> addFrame(frame, nodes));
        nodes.add(tracks("plain", index -> true));
        nodes.add(tracks(
                "taken",
                index -> lights.taken().tracks().contains(index)
                        && !lights.failed().tracks().contains(index)));
        nodes.add(tracks("failed", lights.failed().tracks()::contains));
        diagram.stations().stream()
                .filter(station -> station.box().overlaps(view))
                .forEach(station -> addStation(station, nodes));
        diagram.captions().stream()
                .filter(caption -> caption.box().overlaps(view))
                .forEach(
                        caption -> nodes.add(words(caption.text(), caption.box().grown(2), "caption")));
        nodes.add(end(diagram.line().start(), lights.started()));
        nodes.add(end(diagram.line().end(), lights.arrived()));
        return nodes;
    }

    static Rectangle rectangle(Box box, double corner, String... styles) {
        Rectangle shape = new Rectangle(
                Math.rint(box.left()), Math.rint(box.top()), Math.rint(box.width()), Math.rint(box.height()));
        shape.setArcWidth(2 * corner);
        shape.setArcHeight(2 * corner);
        return styled(shape, styles);
    }

    private void addFrame(Diagram.Frame frame, List<Node> nodes) {
        int label = frame.lookaround().map(Diagram.Lookaround::label).orElse(0);
        String tone =
                frame.group() > 0 ? Highlight.colourOf(frame.group()) : toneOf(label > 0 ? List.of(label) : List.of());
        nodes.add(rectangle(frame.box(), 5, "frame", tone));
        nodes.add(words(frame.caption().text(), frame.caption().box().grown(2), "caption"));
    }

    private void addStation(Diagram.Station station, List<Node> nodes) {
        List<Integer> labels = station.stops().stream().map(Diagram.Stop::label).toList();
        String tone = toneOf(labels);
        boolean partly = labels.size() > 1
                && !tone.equals("plain")
                && !lights.taken().labels().containsAll(labels);
        nodes.add(rectangle(
                station.box(),
                station.corner(),
                "station",
                styleOf(station.kind()),
                tone,
                partly ? "partly" : "wholly",
                labels.contains(lights.current()) ? "current" : "passed"));
        for (Diagram.Stop stop : partly ? station.stops() : List.<Diagram.Stop>of()) {
            String own = toneOf(List.of(stop.label()));
            if (!own.equals("plain")) {
                Box box = stop.box();
                nodes.add(rectangle(new Box(box.left(), box.top() + 3, box.right(), box.bottom() - 3), 0, "stop", own));
            }
        }
        nodes.add(words(station.text(), station.box(), styleOf(station.kind())));
    }

    private String toneOf(List<Integer> labels) {
        if (labels.stream().anyMatch(lights.failed().labels()::contains)) {
            return "failed";
        }
        return labels.stream().anyMatch(lights.taken().labels()::contains) ? "taken" : "plain";
    }

    private SVGPath tracks(String tone, IntPredicate wanted) {
        SVGPath path = styled(new SVGPath(), "track", tone);
        path.setContent(IntStream.range(0, diagram.tracks().size())
                .filter(wanted)
                .mapToObj(diagram.tracks()::get)
                .filter(track -> Box.around(track.corners()).grown(1).overlaps(view))
                .map(RoundCorners::pathOf)
                .collect(Collectors.joining(" ")));
        return path;
    }

    private static Circle end(Point at, boolean lit) {
        return styled(new Circle(at.x(), at.y(), Diagram.END_RADIUS - 1), "terminus", lit ? "taken" : "plain");
    }

    /**
     * A text that is centred in a box. It may be a little wider than its box, since the layout only estimates widths.
     */
    private static Text words(String text, Box box, String style) {
        double room = 2 * box.width();
        Text node = new Text(box.centre().x() - room / 2, box.centre().y(), text);
        node.setWrappingWidth(room);
        node.setTextAlignment(TextAlignment.CENTER);
        node.setTextOrigin(VPos.CENTER);
        return styled(node, "words", style);
    }
}
