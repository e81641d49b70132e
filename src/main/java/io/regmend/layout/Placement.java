package io.regmend.layout;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.limits.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places the states in columns from left to right, with the library ELK Layered.
 *
 * @param lanes for each edge that ELK was given, the bends of the route that ELK kept free for it
 */
record Placement(List<StateShape> nodes, Map<Arrow, List<Point>> lanes) {
    private static final double COLUMN_GAP = 58;
    private static final double ROW_GAP = 26;
    private static final double LANE_GAP = 20;

    /** Up to this many states, ELK works harder to avoid crossings, and keeps alternatives in the pattern's order. */
    private static final int MOST_STATES_FOR_CARE = 60;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /**
     * Places the states. Only the edges in {@code guiding} decide their order, but every edge gets room for its text.
     */
    static Placement of(
            List<StateShape> nodes, List<Arrow> arrows, List<Arrow> guiding, LeadingEdges skeleton, Budget budget) {
        ElkNode graph = graph(nodes.size() <= MOST_STATES_FOR_CARE);
        Map<Integer, ElkNode> boxes = new HashMap<>();
        nodes.forEach(node -> boxes.put(node.id(), box(graph, node, arrows)));
        Map<Arrow, ElkEdge> edges = new HashMap<>();
        for (Arrow arrow : guiding) {
            ElkNode from = boxes.get(arrow.from());
            ElkNode to = boxes.get(arrow.to());
            edges.put(
                    arrow,
                    skeleton.pointsLeft(arrow)
                            ? ElkGraphUtil.createSimpleEdge(to, from)
                            : ElkGraphUtil.createSimpleEdge(from, to));
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return budget.isCancelled() || budget.isOutOfTime();
            }
        });
        budget.check();

        // The first state stays at the origin, so that an edit further on does not move it.
        Point origin = centre(graph.getChildren().get(0));
        Map<Arrow, List<Point>> lanes = new HashMap<>();
        edges.forEach((arrow, edge) -> lanes.put(arrow, bends(edge, origin, skeleton.pointsLeft(arrow))));
        List<StateShape> placed = nodes.stream()
                .map(node -> node.at(
                        centre(Objects.requireNonNull(boxes.get(node.id()))).minus(origin)))
                .toList();
        return new Placement(placed, lanes);
    }

    /**
     * Uses the positions that the automaton brings. In a Thompson NFA, an edge that skips a part or leads back over it
     * also gets a lane.
     */
    static Placement given(List<StateShape> nodes, List<Arrow> arrows, Automaton automaton) {
        List<Point> spots = automaton.spots().stream()
                .map(spot -> new Point(spot.x(), spot.y()))
                .toList();
        Map<Arrow, List<Point>> lanes = new HashMap<>();
        if (automaton.kind() == AutomatonKind.THOMPSON) {
            // The states of a part have consecutive numbers. Short edges go first, so inner parts get inner lanes.
            double[][] reach = {
                spots.stream()
                        .mapToDouble(spot -> -spot.y() + StateShape.RADIUS)
                        .toArray(),
                spots.stream().mapToDouble(spot -> spot.y() + StateShape.RADIUS).toArray()
            };
            arrows.stream()
                    .filter(arrow ->
                            spots.get(arrow.from()).y() == spots.get(arrow.to()).y() && arrow.to() != arrow.from() + 1)
                    .sorted(Comparator.comparingInt(arrow -> Math.abs(arrow.to() - arrow.from())))
                    .forEach(arrow -> {
                        int side = arrow.to() > arrow.from() ? -1 : 1;
                        double[] taken = reach[(side + 1) / 2];
                        int first = Math.min(arrow.from(), arrow.to());
                        taken[first] = Arrays.stream(taken, first, Math.max(arrow.from(), arrow.to()) + 1)
                                        .max()
                                        .orElseThrow()
                                + LANE_GAP;
                        lanes.put(
                                arrow,
                                List.of(
                                        new Point(spots.get(arrow.from()).x() - side * LANE_GAP, side * taken[first]),
                                        new Point(spots.get(arrow.to()).x() + side * LANE_GAP, side * taken[first])));
                    });
        }
        return new Placement(
                nodes.stream().map(node -> node.at(spots.get(node.id()))).toList(), lanes);
    }

    private static ElkNode graph(boolean careful) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, COLUMN_GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, ROW_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, LANE_GAP / 2);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, LANE_GAP);
        graph.setProperty(LayeredOptions.SPACING_PORT_PORT, 0.0);
        graph.setProperty(LayeredOptions.THOROUGHNESS, careful ? 7 : 1);
        if (careful) {
            graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        }
        return graph;
    }

    /** A state with room round it for its caption, its loop and the texts of its edges. */
    private static ElkNode box(ElkNode graph, StateShape node, List<Arrow> arrows) {
        double width = Math.max(node.width(), node.caption().map(Text::width).orElse(0.0));
        double margin = Text.SMALL_SIZE;
        for (Arrow arrow : arrows) {
            if (arrow.from() == node.id() || arrow.to() == node.id()) {
                double text = arrow.text().map(Text::width).orElse(0.0);
                width = Math.max(width, arrow.isLoop() ? text : node.width() + text - COLUMN_GAP / 3);
                margin = arrow.isLoop() ? Curves.LOOP_HEIGHT + Text.SMALL_SIZE : margin;
            }
        }
        ElkNode box = ElkGraphUtil.createNode(graph);
        // ELK rounds positions. With even sizes, the centres of a row still lie on one line.
        box.setDimensions(2 * Math.ceil(width / 2), 2 * Math.ceil(node.height() / 2 + margin));
        box.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
        box.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        return box;
    }

    private static List<Point> bends(ElkEdge edge, Point origin, boolean reversed) {
        List<Point> bends = new ArrayList<>();
        edge.getSections()
                .get(0)
                .getBendPoints()
                .forEach(bend -> bends.add(new Point(bend.getX(), bend.getY()).minus(origin)));
        if (reversed) {
            Collections.reverse(bends);
        }
        return bends;
    }

    private static Point centre(ElkNode box) {
        return new Point(box.getX() + box.getWidth() / 2, box.getY() + box.getHeight() / 2);
    }
}
