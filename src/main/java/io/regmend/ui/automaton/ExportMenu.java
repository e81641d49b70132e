package io.regmend.ui.automaton;

import static io.regmend.ui.parts.Controls.styleOf;

import io.regmend.exchange.drawing.GraphFormat;
import io.regmend.layout.Drawing;
import io.regmend.ui.figure.DrawingImage;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.util.Duration;

/** Makes the menu items that export the automaton. */
final class ExportMenu {
    private static final Messages WORDS = Messages.of("ui");
    private static final Duration REPORT_TIME = Duration.seconds(5);

    private final ExportViewModel model;

    ExportMenu(ExportViewModel model) {
        this.model = model;

        PauseTransition reading = new PauseTransition(REPORT_TIME);
        reading.setOnFinished(event -> model.dismiss());
        model.report().subscribe(report -> {
            if (!report.runs().isEmpty()) {
                reading.playFromStart();
            }
        });
    }

    List<MenuItem> items() {
        List<MenuItem> items = new ArrayList<>();
        for (GraphFormat format : GraphFormat.values()) {
            String name = WORDS.text("export.format." + styleOf(format));
            items.add(item(WORDS.text("export.as", name), drawing -> model.save(format)));
        }
        items.add(1, item(WORDS.text("export.as", "PNG"), this::savePicture));
        items.add(item(WORDS.text("export.as", WORDS.text("export.format.jflap")), drawing -> model.saveForJflap()));
        items.add(new SeparatorMenuItem());
        items.add(item(WORDS.text("export.copy"), this::copy));
        return items;
    }

    List<MenuItem> itemsOfConstruction() {
        List<MenuItem> items = items();
        items.add(0, item(WORDS.text("export.steps"), drawing -> model.saveSteps()));
        items.add(1, new SeparatorMenuItem());
        return items;
    }

    private MenuItem item(String text, Consumer<Drawing> action) {
        MenuItem item = new MenuItem(text);
        item.disableProperty().bind(model.drawing().map(Optional::isEmpty));
        item.setOnAction(event -> model.drawing().getValue().ifPresent(action));
        return item;
    }

    private void savePicture(Drawing drawing) {
        Image image = DrawingImage.of(drawing);
        model.save("png", List.of(".png"), () -> DrawingImage.png(image));
    }

    private void copy(Drawing drawing) {
        model.copied(Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, DrawingImage.of(drawing))));
    }
}
