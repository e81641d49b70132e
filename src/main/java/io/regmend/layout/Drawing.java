package io.regmend.layout;

import io.regmend.automata.Automaton;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An automaton laid out from left to right. The same automaton always gives the same drawing, with its first state at
 * the origin. An automaton that comes with positions for its states keeps them.
 *
 * @param bounds a box round everything, with a margin
 * @param nodes the states, in the order of their ids
 * @param start the line of the start arrow; empty if state 0 is not drawn
 * @param note a message for the user if only a part is drawn
 */
public record Drawing(
        Box bounds, List<StateShape> nodes, List<Arrow> arrows, List<Point> start, Optional<Sentence> note) {
    public static final int MOST_STATES = 500;
    public static final int MOST_EDGES = 1_500;

    private static final double MARGIN = 12;
    private static final double BADGE_INSET = 3;

    /** An arrowhead that is this far from the middle of a badge is clear of it. */
    private static final double BADGE_REACH = 14;

    /** Up to this many states there is time to lay out twice. */
    private static final int MOST_STATES_FOR_RETRY = 100;

    /**
     * Lays out an automaton. If it is too large to draw {@linkplain #isWhole whole}, only the states near the focus are
     * drawn.
     *
     * @param focus the ids of the states that matter most; if empty, the start state is the focus
     */
    public static Drawing of(Automaton automaton, Set<Integer> focus, Budget budget) {
        budget.check();
        DrawnStates part = DrawnStates.of(automaton, focus, budget);
        List<StateShape> nodes = Sizing.nodes(automaton, part);
        List<Arrow> arrows = Sizing.arrows(automaton, part);
        long total = automaton.states().stream()
                .filter(state -> state.role() != Automaton.Role.GONE)
                .count();
        Optional<Sentence> note = nodes.size() == total
                ? Optional.empty()
                : Optional.of(Messages.of("layout")
                        .sentence(focus.isEmpty() ? "part.start" : "part.focus", nodes.size(), total));

        if (!automaton.spots().isEmpty()) {
            return drawn(Placement.given(nodes, arrows, automaton), arrows, note, budget);
        }
        // If some edges find no way round the states, a second attempt keeps a lane free for each of them.
        LeadingEdges skeleton = new LeadingEdges(nodes, arrows);
        List<Arrow> blocked = arrows;
        if (nodes.size() <= MOST_STATES_FOR_RETRY) {
            Placement plain = Placement.of(nodes, arrows, skeleton.with(List.of()), skeleton, budget);
            Drawing first = drawn(plain, arrows, note, budget);
            blocked = first.blocked();
            if (blocked.isEmpty()) {
                return first;
            }
        }
        return drawn(Placement.of(nodes, arrows, skeleton.with(blocked), skeleton, budget), arrows, note, budget);
    }

    /** Whether all of an automaton is drawn, so that the focus makes no difference. */
    public static boolean isWhole(Automaton automaton) {
        return DrawnStates.isWhole(automaton);
    }

    public Optional<StateShape> node(int id) {
        return nodes.stream().filter(node -> node.id() == id).findFirst();
    }

    /** A corner of a state where a badge hides no arrowhead. It is the top right one, unless an arrow ends there. */
    public Point freeCorner(StateShape node) {
        Box box = node.box().grown(-BADGE_INSET);
        List<Point> tips = arrows.stream()
                .filter(arrow -> arrow.to() == node.id())
                .map(arrow -> arrow.points().get(arrow.points().size() - 1))
                .toList();
        return Stream.of(
                        new Point(box.right(), box.top()),
                        new Point(box.left(), box.top()),
                        new Point(box.right(), box.bottom()),
                        new Point(box.left(), box.bottom()))
                .max(Comparator.comparingDouble(
                        corner -> tips.stream().mapToDouble(corner::distance).reduce(BADGE_REACH, Math::min)))
                .orElseThrow();
    }

    /** This drawing with one state moved. Only that state's edges and the bounds change. */
    public Drawing moved(int id, Point centre) {
        List<StateShape> placed = nodes.stream()
                .map(node -> node.id() == id ? node.at(centre) : node)
                .toList();
        List<Arrow> loose = arrows.stream()
                .map(arrow -> arrow.from() == id || arrow.to() == id ? arrow.along(List.of()) : arrow)
                .toList();
        DrawnSoFar sheet = new DrawnSoFar(placed);
        sheet.add(Routing.start(placed));
        List<Arrow> routed = new Routing(new Placement(placed, Map.of()), loose, sheet).route(Budget.unlimited());
        placed.forEach(node -> node.caption().ifPresent(sheet::add));
        loose.stream()
                .filter(arrow -> !arrow.points().isEmpty())
                .forEach(arrow -> arrow.text().ifPresent(sheet::add));
        TextPlacement lettering = new TextPlacement(sheet);
        List<Arrow> lettered = routed.stream()
                .map(arrow -> arrow.from() == id || arrow.to() == id ? lettering.lettered(arrow) : arrow)
                .toList();
        return framed(placed, lettered, note);
    }

    /** The captions and the texts of the edges. */
    public List<Text> labels() {
        return Stream.concat(
                        nodes.stream().map(StateShape::caption), arrows.stream().map(Arrow::text))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The arrows that run through a state. Their routes are removed, so that they can be laid out again. */
    private List<Arrow> blocked() {
        DrawnSoFar sheet = new DrawnSoFar(nodes);
        return arrows.stream()
                .filter(arrow -> sheet.hitsState(arrow, arrow.points()))
                .map(arrow -> arrow.along(List.of()).withText(arrow.text().map(text -> text.at(Point.ORIGIN))))
                .toList();
    }

    private static Drawing drawn(Placement placement, List<Arrow> arrows, Optional<Sentence> note, Budget budget) {
        DrawnSoFar sheet = new DrawnSoFar(placement.nodes());
        sheet.add(Routing.start(placement.nodes()));
        List<Arrow> routed = new Routing(placement, arrows, sheet).route(budget);
        TextPlacement lettering = new TextPlacement(sheet);
        List<StateShape> nodes =
                placement.nodes().stream().map(lettering::captioned).toList();
        List<Arrow> lettered = new ArrayList<>();
        for (Arrow arrow : routed) {
            budget.check();
            lettered.add(lettering.lettered(arrow));
        }
        return framed(nodes, List.copyOf(lettered), note);
    }

    private static Drawing framed(List<StateShape> nodes, List<Arrow> arrows, Optional<Sentence> note) {
        List<Point> start = Routing.start(nodes);
        List<Box> boxes = new ArrayList<>();
        for (StateShape node : nodes) {
            boxes.add(node.box());
            node.caption().map(Text::box).ifPresent(boxes::add);
        }
        for (Arrow arrow : arrows) {
            boxes.add(Box.around(arrow.points()));
            arrow.text().map(Text::box).ifPresent(boxes::add);
        }
        start.forEach(point -> boxes.add(Box.around(point, 0, 0)));
        return new Drawing(boxes.stream().reduce(Box::union).orElseThrow().grown(MARGIN), nodes, arrows, start, note);
    }
}
