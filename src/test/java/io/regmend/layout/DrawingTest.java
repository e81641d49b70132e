package io.regmend.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    static Stream<Arguments> figures() {
        return Stream.of(
                        "",
                        "(a|b)*abb",
                        "(xy|x)*",
                        "a??b?c",
                        "[\\w.+-]+@[a-z\\d-]+(\\.[a-z\\d-]+)*\\.[a-z]{2,}",
                        "\\d{1,3}(\\.\\d{1,3}){3}")
                .flatMap(pattern -> AutomatonKind.ofPatterns().stream().map(kind -> Arguments.of(pattern, kind)));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void inALectureFigureNoEdgeTouchesAStateOrAText(String pattern, AutomatonKind kind) {
        Drawing drawing = draw(pattern, kind);

        assertLawful(drawing);
        for (Arrow arrow : drawing.arrows()) {
            assertThat(drawing.labels()).noneMatch(text -> text.box().isCrossedBy(arrow.points()));
            assertThat(drawing.nodes())
                    .filteredOn(node -> node.id() != arrow.from() && node.id() != arrow.to())
                    .noneMatch(node -> node.box().grown(-StateShape.RADIUS / 3).isCrossedBy(arrow.points()));
        }
    }

    @Test
    void anyAutomatonIsDrawnWholeAndLawfully() {
        Random random = new Random(4);
        for (int round = 0; round < 120; round++) {
            Automaton automaton =
                    build(pattern(random, 4), AutomatonKind.ofPatterns().get(round % 5), random.nextBoolean());
            Drawing drawing = Drawing.of(automaton, Set.of(), Budget.unlimited());

            assertLawful(drawing);
            assertThat(drawing.nodes()).hasSameSizeAs(automaton.states());
            assertThat(drawing.arrows()).hasSize(automaton.edgeCount());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(a?){30}", "(a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p)*", "a{499}", "(a?){400}", "[^\\s\\S]a", "a^b"})
    void denseLongAndBrokenAutomataAreLawfulToo(String pattern) {
        assertLawful(draw(pattern, AutomatonKind.FRAGMENTS));
    }

    @Test
    void aChainWithBackEdgesIsOneLineFromLeftToRight() {
        List<StateShape> nodes = draw("(a|b)*abb", AutomatonKind.MINIMAL).nodes();

        assertThat(nodes.stream().map(node -> node.centre().y())).containsOnly(0.0);
        assertThat(nodes.stream().map(node -> node.centre().x())).isSorted();
    }

    @Test
    void theTwoEdgesBetweenTwoStatesRunApart() {
        List<Arrow> pair = draw("(ab)*", AutomatonKind.MINIMAL).arrows();
        List<Point> back = pair.get(1).points();

        assertThat(Curves.distance(pair.get(0).points(), back.get(back.size() / 2)))
                .isGreaterThan(12);
    }

    @Test
    void theSameAutomatonGivesTheSameDrawing() {
        assertThat(draw("(a|b)*a(a|b){3}", AutomatonKind.DFA)).isEqualTo(draw("(a|b)*a(a|b){3}", AutomatonKind.DFA));
    }

    @Test
    void typingOnLeavesTheEarlierStatesInPlace() {
        List<Point> before = centres(draw("x(a|bc)+d", AutomatonKind.FRAGMENTS));

        assertThat(centres(draw("x(a|bc)+de", AutomatonKind.FRAGMENTS))).startsWith(before.toArray(Point[]::new));
    }

    @Test
    void ofALargeAutomatonThePartRoundTheFocusIsDrawn() {
        Drawing drawing = Drawing.of(build("a{600}", AutomatonKind.FRAGMENTS, false), Set.of(300), Budget.unlimited());

        assertLawful(drawing);
        assertThat(drawing.nodes())
                .filteredOn(StateShape::hasHiddenNeighbours)
                .extracting(StateShape::id)
                .containsExactly(281, 320);
        assertThat(drawing.start()).isEmpty();
        assertThat(drawing.note().orElseThrow().text()).startsWith("Only 40 of the 601 states are drawn");
    }

    @Test
    void movingAStateTakesItsEdgesAlongAndLeavesTheOthers() {
        Drawing before = draw("(a|b)*abb", AutomatonKind.MINIMAL);
        Drawing after = before.moved(1, new Point(120, -300));

        assertLawful(after);
        assertThat(after.node(1).orElseThrow().centre()).isEqualTo(new Point(120, -300));
        assertThat(after.arrows())
                .filteredOn(arrow -> arrow.from() != 1 && arrow.to() != 1)
                .hasSize(3)
                .isSubsetOf(before.arrows());
    }

    @Test
    void aStateCanBeDraggedOverAnother() {
        Drawing after = draw("(ab)*", AutomatonKind.MINIMAL).moved(1, Point.ORIGIN);

        assertThat(after.arrows())
                .flatExtracting(Arrow::points)
                .allMatch(point -> Double.isFinite(point.x() + point.y()));
    }

    @Test
    void aCancelledLayoutStops() {
        Automaton automaton = build("abc", AutomatonKind.DFA, false);
        Budget budget = Budget.unlimited();
        budget.cancel();

        assertThatThrownBy(() -> Drawing.of(automaton, Set.of(), budget)).isInstanceOf(CancellationException.class);
    }

    /** Nothing overlaps, names fit their shapes, edges end on rims, and all lies within the bounds. */
    private static void assertLawful(Drawing drawing) {
        List<Box> boxes = new ArrayList<>();
        for (StateShape node : drawing.nodes()) {
            assertThat(node.name()).allMatch(line -> holds(node.box(), line.box()));
            assertThat(drawing.labels())
                    .noneMatch(text -> node.box().grown(-StateShape.RADIUS / 3).overlaps(text.box()));
            boxes.add(node.box());
        }
        assertApart(boxes);
        assertApart(drawing.labels().stream().map(Text::box).toList());
        for (Arrow arrow : drawing.arrows()) {
            List<Point> line = arrow.points();
            assertThat(drawing.node(arrow.from()).orElseThrow().distance(line.get(0)))
                    .isCloseTo(0, within(0.1));
            assertThat(drawing.node(arrow.to()).orElseThrow().distance(line.get(line.size() - 1)))
                    .isCloseTo(0, within(0.1));
            boxes.add(Box.around(line));
        }
        drawing.labels().forEach(text -> boxes.add(text.box()));
        assertThat(boxes).allMatch(box -> holds(drawing.bounds(), box));
    }

    private static void assertApart(List<Box> boxes) {
        for (int at = 0; at < boxes.size(); at++) {
            assertThat(boxes.subList(0, at)).noneMatch(boxes.get(at)::overlaps);
        }
    }

    private static boolean holds(Box outer, Box inner) {
        return outer.union(inner).equals(outer);
    }

    private static List<Point> centres(Drawing drawing) {
        return drawing.nodes().stream().map(StateShape::centre).toList();
    }

    private static String pattern(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0 -> List.of("a", "b", "c", "[a-c0-9_]", "\\d").get(random.nextInt(5));
            case 1 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")";
            case 2 -> "(" + pattern(random, depth - 1) + ")" + "*+?".charAt(random.nextInt(3));
            default -> pattern(random, depth - 1) + pattern(random, depth - 1);
        };
    }

    private static Drawing draw(String pattern, AutomatonKind kind) {
        return Drawing.of(build(pattern, kind, false), Set.of(), Budget.unlimited());
    }

    private static Automaton build(String pattern, AutomatonKind kind, boolean complete) {
        return kind.build(Expression.parse(pattern, Dialects.JAVA), complete, Budget.unlimited());
    }

    @Test
    void aBadgeGoesWhereItHidesNoArrowhead() {
        Drawing drawing = draw("(a|b)*abb(a|b)", AutomatonKind.DFA);

        for (Arrow arrow : drawing.arrows()) {
            Point tip = arrow.points().get(arrow.points().size() - 1);
            assertThat(drawing.freeCorner(drawing.node(arrow.to()).orElseThrow())
                            .distance(tip))
                    .isGreaterThan(10);
        }
    }
}
