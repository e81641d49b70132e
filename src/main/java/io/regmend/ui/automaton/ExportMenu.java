package io.regmend.ui.automaton;

import static io.regmend.ui.parts.Controls.styleOf;

import io.regmend.exchange.GraphFormat;
import io.regmend.layout.Drawing;
import io.regmend.ui.figure.Photograph;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.util.Duration;

/** The export items, with the dialogs that ask for a file and that say why it could not be written. */
final class ExportMenu {
    private static final Messages WORDS = Messages.of("ui");
    private static final Duration REPORT_TIME = Duration.seconds(5);

    private final ExportViewModel model;
    private final Node owner;
    private Optional<File> lastFolder = Optional.empty();

    ExportMenu(ExportViewModel model, Node owner) {
        this.model = model;
        this.owner = owner;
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
            items.add(item(
                    WORDS.text("export.as", name),
                    drawing -> choose(name, format.suffixes().get(0))
                            .ifPresent(file -> model.save(file, format, this::complain))));
        }
        items.add(1, item(WORDS.text("export.as", "PNG"), this::savePicture));
        items.add(new SeparatorMenuItem());
        items.add(item(WORDS.text("export.copy"), this::copy));
        return items;
    }

    private MenuItem item(String text, Consumer<Drawing> action) {
        MenuItem item = new MenuItem(text);
        item.disableProperty().bind(model.drawing().map(Optional::isEmpty));
        item.setOnAction(event -> model.drawing().getValue().ifPresent(action));
        return item;
    }

    private void savePicture(Drawing drawing) {
        choose("PNG", ".png").ifPresent(file -> {
            Image image = Photograph.of(drawing);
            model.save(file, () -> Photograph.png(image), this::complain);
        });
    }

    private void copy(Drawing drawing) {
        if (Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, Photograph.of(drawing)))) {
            model.copied();
        } else {
            complain(WORDS.sentence("export.noClipboard"));
        }
    }

    private Optional<Path> choose(String format, String suffix) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(WORDS.text("export.choose", format));
        chooser.setInitialFileName(WORDS.text("export.name") + suffix);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(format, "*" + suffix));
        lastFolder.filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        Optional<File> file =
                Optional.ofNullable(chooser.showSaveDialog(owner.getScene().getWindow()));
        lastFolder = file.map(File::getParentFile).or(() -> lastFolder);
        return file.map(File::toPath);
    }

    private void complain(Sentence reason) {
        Alert alert = new Alert(Alert.AlertType.ERROR, reason.text());
        alert.initOwner(owner.getScene().getWindow());
        alert.setTitle(WORDS.text("export.title"));
        alert.setHeaderText(WORDS.text("export.failed"));
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        alert.show();
    }
}
