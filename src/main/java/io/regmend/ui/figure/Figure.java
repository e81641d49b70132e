package io.regmend.ui.figure;

import static io.regmend.ui.parts.Controls.styleOf;

import io.regmend.automata.Automaton.Link;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.layout.Arrow;
import io.regmend.layout.Drawing;
import io.regmend.layout.StateShape;
import io.regmend.layout.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import org.graphstream.graph.Element;
import org.graphstream.ui.graphicGraph.GraphicGraph;

/** A drawing as a GraphStream graph with a style sheet. A step changes only the classes of its elements. */
final class Figure {
    private static final String CLASS = "ui.class";
    private static final String START = "start";

    private final GraphicGraph graph = new GraphicGraph("automaton");
    private final PartRenderer renderer = new PartRenderer();
    private final Map<Integer, Element> states = new HashMap<>();
    private final Map<Link, Element> edges = new HashMap<>();

    private final Map<Link, Arrow> arrows = new HashMap<>();
    private Set<Link> reworded = Set.of();

    Figure(Drawing drawing, boolean dark, Pane surface) {
        graph.setAttribute("ui.stylesheet", sheet(dark));
        renderer.open(graph, surface);
        place(drawing);
    }

    /** Takes the geometry from a drawing of the same states and edges. */
    void place(Drawing drawing) {
        for (StateShape node : drawing.nodes()) {
            Element state = states.computeIfAbsent(node.id(), id -> graph.addNode(id.toString()));
            state.setAttribute("xyz", node.centre().x(), -node.centre().y(), 0);
            state.setAttribute(FigurePart.ATTRIBUTE, new StatePart(node, -1, drawing.freeCorner(node)));
        }
        for (Arrow arrow : drawing.arrows()) {
            arrows.put(new Link(arrow.from(), arrow.to()), arrow);
            edges.computeIfAbsent(new Link(arrow.from(), arrow.to()), link -> edge(link.toString(), link))
                    .setAttribute(FigurePart.ATTRIBUTE, new ArrowPart(arrow.points(), arrow.text()));
        }
        if (!drawing.start().isEmpty()) {
            // GraphStream gets the start arrow as a loop, so no invisible node is needed for it to come from.
            edge(START, new Link(0, 0))
                    .setAttribute(FigurePart.ATTRIBUTE, new ArrowPart(drawing.start(), Optional.empty()));
        }
    }

    void restyle(Tones tones, IntPredicate pointed) {
        states.forEach((id, state) ->
                classify(state, pointed.test(id) && tones.of(id) != Tone.WITHHELD ? "pointed" : styleOf(tones.of(id))));
        edges.forEach((link, edge) -> classify(edge, styleOf(tones.of(link))));
        Optional.ofNullable(graph.getEdge(START))
                .ifPresent(start -> classify(
                        start,
                        styleOf(
                                tones.of(0) == Tone.UNBUILT || tones.of(0) == Tone.WITHHELD
                                        ? Tone.UNBUILT
                                        : Tone.PLAIN)));
        states.forEach((id, state) -> {
            int block = tones.blocks().getOrDefault(id, -1);
            if (state.getAttribute(FigurePart.ATTRIBUTE) instanceof StatePart part && part.block() != block) {
                state.setAttribute(FigurePart.ATTRIBUTE, new StatePart(part.node(), block, part.corner()));
            }
        });
        Stream.concat(reworded.stream(), tones.words().keySet().stream())
                .forEach(link -> reword(link, Optional.ofNullable(tones.words().get(link))));
        reworded = tones.words().keySet();
    }

    private void reword(Link link, Optional<String> words) {
        Arrow arrow = arrows.get(link);
        Element edge = edges.get(link);
        if (arrow != null && edge != null) {
            edge.setAttribute(
                    FigurePart.ATTRIBUTE,
                    new ArrowPart(
                            arrow.points(),
                            arrow.text()
                                    .map(text -> new Text(
                                            words.filter(some -> some.length()
                                                            < text.text().length())
                                                    .orElse(text.text()),
                                            text.centre(),
                                            text.size()))));
        }
    }

    void paint(Canvas canvas, Camera camera) {
        GraphicsContext context = canvas.getGraphicsContext2D();
        // Clearing the whole canvas also drops the commands that it has not yet carried out.
        context.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        renderer.render(context, camera, (int) canvas.getWidth(), (int) canvas.getHeight());
    }

    private Element edge(String id, Link link) {
        return graph.addEdge(id, String.valueOf(link.from()), String.valueOf(link.to()), true);
    }

    private static void classify(Element element, String styleClass) {
        if (!styleClass.equals(element.getAttribute(CLASS))) {
            element.setAttribute(CLASS, styleClass);
        }
    }

    private static String sheet(boolean dark) {
        String name = dark ? "/styles/figure-dark.css" : "/styles/figure-light.css";
        try (InputStream sheet = Objects.requireNonNull(Figure.class.getResourceAsStream(name))) {
            return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
