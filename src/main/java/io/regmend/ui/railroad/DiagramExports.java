package io.regmend.ui.railroad;

import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.diagram.Diagram;
import io.regmend.layout.Box;
import io.regmend.ui.figure.DrawingImage;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;

/** The ways to export a diagram. Like the automaton's pictures, these are dark on white and show no step. */
public final class DiagramExports {
    private static final Messages WORDS = Messages.of("ui");
    private static final double SCALE = 3;
    private static final double MOST_PIXELS = 24_000_000;
    private static final double LONGEST_SIDE = 32_000;

    private DiagramExports() {}

    /** Makes new export items on each call, since an item can be in only one menu. */
    public static List<MenuItem> items(DiagramViewModel model) {
        return List.of(
                item(WORDS.text("export.as", "SVG"), model::saveSvg),
                item(
                        WORDS.text("export.as", "PNG"),
                        () -> model.withDiagram(diagram -> {
                            Image image = imageOf(diagram);
                            model.save("png", () -> DrawingImage.png(image));
                        })),
                new SeparatorMenuItem(),
                item(
                        WORDS.text("export.copy"),
                        () -> model.withDiagram(diagram -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(DataFormat.IMAGE, imageOf(diagram))))));
    }

    private static Image imageOf(Diagram diagram) {
        Box box = diagram.bounds();
        double scale = Math.min(
                SCALE,
                Math.min(
                        Math.sqrt(MOST_PIXELS / (box.width() * box.height())),
                        LONGEST_SIDE / Math.max(box.width(), box.height())));
        Pane sheet = styled(new Pane(), "diagram", "paper");
        sheet.getChildren().setAll(new DiagramNodes(diagram, Lights.NONE, box).all());
        Scene page = new Scene(new Group(sheet));
        page.getStylesheets()
                .add(Objects.requireNonNull(DiagramExports.class.getResource("/styles/diagram.css"))
                        .toExternalForm());
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(new Scale(scale, scale));
        parameters.setViewport(new Rectangle2D(0, 0, Math.ceil(box.width() * scale), Math.ceil(box.height() * scale)));
        return sheet.snapshot(parameters, null);
    }
}
