package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.geom.RectBounds;
import com.sun.javafx.geom.transform.BaseTransform;
import com.sun.javafx.sg.prism.NGGroup;
import com.sun.javafx.sg.prism.NGNode;
import com.sun.javafx.tk.quantum.QuantumToolkit;
import io.regmend.workspace.Document;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;

/**
 * Every change reaches the screen. A picture of the scene would be drawn afresh and hide the fault, so these tests look
 * for its cause: a node that waits to be repainted under a parent that knows nothing of it.
 */
class RepaintTest extends OpenWindow {
    @Test
    void aRowThatBeginsWhereItsListEndsHoldsUpNothing() {
        Region corner = box(20);
        Region row = box(20);
        VBox rows = new VBox(box(100), row);
        rows.setClip(new Rectangle(200, 100));
        interact(() -> ((VBox) scene.getRoot()).getChildren().add(0, new VBox(50, corner, new VBox(new VBox(rows)))));
        assertThat(forgotten()).isEmpty();
        interact(() -> List.of(corner, row).forEach(changed -> changed.setStyle("-fx-background-color: blue")));
        assertThat(forgotten()).isEmpty();
    }

    @Test
    void noPaneIsForgottenWhileOneWorks() {
        Random random = new Random(1);
        List<Runnable> actions = List.of(
                model.steps()::back,
                model.steps()::last,
                () -> model.examples().selectBy(random.nextInt(5) - 2),
                () -> model.pointer().pointAt(List.of(1 + random.nextInt(10))),
                () -> model.pattern().type(Document.WORKED_EXAMPLE.pattern().substring(0, 17 + random.nextInt(8))),
                () -> model.pattern().type(Document.WORKED_EXAMPLE.pattern()),
                () -> model.appearance().labelNumbers.set(random.nextBoolean()),
                () -> scene.getRoot().setStyle("-fx-padding: 0 0 " + random.nextInt(30) + " 0"));
        for (int round = 0; round < 20; round++) {
            interact(actions.get(random.nextInt(actions.size())));
            assertThat(forgotten()).as("round %d", round).isEmpty();
        }
    }

    private static Region box(double height) {
        Region box = new Region();
        box.setMinHeight(height);
        box.setStyle("-fx-background-color: red");
        return box;
    }

    /** A pulse starts only when the one before has been drawn. */
    private List<String> forgotten() {
        seen(() -> 0);
        return seen(() -> {
            Field peer = Node.class.getDeclaredField("peer");
            peer.setAccessible(true);
            NGNode root = (NGNode) peer.get(scene.getRoot());
            return QuantumToolkit.runWithRenderLock(() -> forgottenIn(root).toList());
        });
    }

    private static Stream<String> forgottenIn(NGNode node) {
        if (!node.isVisible() || node.getOpacity() == 0) {
            return Stream.empty();
        }
        if (!node.isClean() && node.getParent() != null && node.getParent().isClean()) {
            return Stream.of(node.getContentBounds(new RectBounds(), BaseTransform.IDENTITY_TRANSFORM)
                    .toString());
        }
        return node instanceof NGGroup group
                ? group.getChildren().stream().flatMap(RepaintTest::forgottenIn)
                : Stream.empty();
    }
}
