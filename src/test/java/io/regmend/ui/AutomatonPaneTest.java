package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.layout.Drawing;
import io.regmend.ui.figure.DrawingImage;
import io.regmend.ui.figure.FigureView;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class AutomatonPaneTest extends OpenWindow {
    @Test
    void theDrawingFollowsTheStepper() {
        assertThat(drawing()).isEqualTo("Fragment NFA. States: 11. Current: p 9. Failing: g 10.");
        assertThat(colourOfState(9)).isEqualTo(Color.web("#0969da"));

        clickOn("#first").clickOn("#forward");
        assertThat(drawing()).isEqualTo("Fragment NFA. States: 11. Current: [a-z] 1. Failing: none.");
        assertThat(colourOfState(1)).isEqualTo(Color.web("#0969da"));
        assertThat(colourOfState(9)).isEqualTo(Color.WHITE);
    }

    @Test
    void aStateAndItsLabelLightEachOtherAndTheStateCanBeDragged() {
        interact(() -> model.pattern().pointAt(OptionalInt.of(5)));
        assertThat(colourOfState(5)).isEqualTo(Color.web("#fae17d"));

        Point2D before = placeOfState(4);
        Point2D neighbour = placeOfState(5);
        moveTo(before).moveBy(1, 0);
        assertThat(seen(() -> model.pointer().labels().get())).containsExactly(4);

        drag().dropBy(0, 20);
        assertThat(placeOfState(4).getY() - before.getY()).isBetween(19.0, 21.0);
        assertThat(placeOfState(5)).isEqualTo(neighbour);
    }

    @Test
    void theTransitionTableFollowsTheStepper() {
        clickOn("#table");
        clickOn("#first").clickOn("#forward");

        assertThat(seen(() -> lookup("#transitions .table-cell").queryAllAs(Labeled.class).stream()
                        .map(cell -> String.valueOf(cell.getText()).strip())
                        .toList()))
                .contains("q1 ●")
                .doesNotContain("q9 ●");
    }

    @Test
    void aPictureHoldsTheWholeDrawingAtThreeTimesItsSize() throws IOException {
        Drawing drawing =
                seen(() -> model.automaton().shown().getValue().drawing().orElseThrow());
        BufferedImage png =
                ImageIO.read(new ByteArrayInputStream(DrawingImage.png(seen(() -> DrawingImage.of(drawing)))));

        assertThat(png.getWidth())
                .isEqualTo((int) Math.ceil(3 * drawing.bounds().width()));
        assertThat(drawing.nodes()).hasSize(11).allSatisfy(node -> {
            int x = (int) (3 * (node.centre().x() - drawing.bounds().left()));
            int rim = (int) (3 * (node.box().bottom() - drawing.bounds().top()));
            assertThat(png.getRGB(x, rim) & 0xFFFFFF).isEqualTo(0x57606a);
        });
    }

    private String drawing() {
        return seen(() -> figure().getAccessibleText());
    }

    private FigureView figure() {
        return lookup("#figure").query();
    }

    private Point2D placeOfState(int state) {
        return seen(() -> figure().localToScreen(figure().placeOf(state).orElseThrow()));
    }

    /** The commonest colour round the middle of a state, which is its fill and not its name. */
    private Color colourOfState(int state) {
        return seen(() -> {
            Point2D centre = figure().placeOf(state).orElseThrow();
            PixelReader pixels = figure().snapshot(null, null).getPixelReader();
            Map<Color, Long> counts = IntStream.rangeClosed(-7, 7)
                    .mapToObj(down -> pixels.getColor((int) centre.getX() + 5, (int) centre.getY() + down))
                    .collect(Collectors.groupingBy(colour -> colour, Collectors.counting()));
            return Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        });
    }

    @Test
    void aButtonGivesTheAutomatonTheWholeWindowAndTheOtherPanesBack() {
        double before =
                seen(() -> lookup(".automaton").query().getLayoutBounds().getHeight());

        clickOn("#enlarge");
        assertThat(seen(() -> lookup(".automaton").query().getLayoutBounds().getHeight()))
                .isGreaterThan(1.5 * before);
        clickOn("#shrink");
        assertThat(seen(() -> lookup(".automaton").query().getLayoutBounds().getHeight()))
                .isEqualTo(before);
    }
}
