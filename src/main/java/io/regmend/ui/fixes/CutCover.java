package io.regmend.ui.fixes;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Covers the card that the list's lower edge would cut through, and says that there is more. Scrolling removes it. */
final class CutCover extends StackPane {
    private static final double ROOM_FOR_LINK = 16;

    private final ScrollPane scroller;
    private final List<VBox> lists;
    private final Hyperlink more = new Hyperlink(Messages.of("ui").text("fixes.below"));
    private final StackPane cover = styled(new StackPane(more), "cut-cover");

    /** Any child of the {@code lists} may be covered, except a child that is itself one of the lists. */
    CutCover(ScrollPane scroller, List<VBox> lists) {
        this.scroller = scroller;
        this.lists = lists;
        cover.setManaged(false);
        cover.setOnScroll(event -> scroller.getContent().fireEvent(event));
        more.setFocusTraversable(false);
        more.setOnAction(event -> scroller.setVvalue(Math.min(
                1, cover.getLayoutY() / (scroller.getContent().getLayoutBounds().getHeight() - getHeight()))));
        getChildren().addAll(scroller, cover);
        Stream.of(scroller.vvalueProperty(), scroller.getContent().layoutBoundsProperty())
                .forEach(cause -> cause.subscribe((before, now) -> Platform.runLater(this::requestLayout)));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        scroller.layout();
        Optional<Bounds> cut = lists.stream()
                .flatMap(list -> list.getChildren().stream())
                .filter(child -> child.isManaged() && !lists.contains(child))
                .map(child -> sceneToLocal(child.localToScene(child.getLayoutBounds())))
                // Never cover a tall, unfolded card. The user reads it by scrolling.
                .filter(box -> box.getMinY() < getHeight()
                        && box.getMaxY() > getHeight() + 1
                        && box.getHeight() < getHeight() / 2)
                .findFirst();
        cover.setVisible(cut.isPresent() && scroller.getVvalue() == 0);
        cut.ifPresent(box -> {
            cover.resizeRelocate(
                    0, box.getMinY(), scroller.getViewportBounds().getWidth(), getHeight() - box.getMinY());
            more.setVisible(cover.getHeight() >= ROOM_FOR_LINK);
        });
    }
}
