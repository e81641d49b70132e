package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.enabledWhen;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.menu;

import io.regmend.ui.files.ExchangeViewModel;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.railroad.DiagramExports;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The File menu. */
final class FileMenu {
    private FileMenu() {}

    static Menu of(WindowViewModel model, Node pattern) {
        FilesViewModel files = model.files();
        ExchangeViewModel exchange = model.exchange();
        Menu recent = menu("menu.file.recent");
        files.recent().subscribe(paths -> {
            recent.getItems()
                    .setAll(paths.stream().map(path -> opener(path, exchange)).toList());
            recent.setDisable(paths.isEmpty());
        });
        return menu(
                "menu.file",
                item("menu.file.new", () -> {
                    files.startNew();
                    pattern.requestFocus();
                }),
                item("menu.file.open", exchange::open),
                recent,
                item("menu.file.example", () -> files.start(Document.WORKED_EXAMPLE)),
                new SeparatorMenuItem(),
                item("menu.file.save", files::save),
                item("menu.file.saveAs", files::saveAs),
                new SeparatorMenuItem(),
                item("menu.file.import", exchange::importExamples),
                enabledWhen(
                        model.analysis().broken().map(broken -> !broken),
                        menu(
                                "menu.file.exports",
                                item("menu.file.export", () -> {
                                    model.editor().finishTyping();
                                    exchange.exportExamples();
                                }),
                                item("menu.file.jflap", exchange::exportToJflap),
                                menu(
                                        "menu.file.diagram",
                                        DiagramExports.items(model.diagram()).toArray(MenuItem[]::new)))),
                new SeparatorMenuItem(),
                item("menu.file.quit", () -> files.close(pattern.getScene().getWindow()::hide)));
    }

    private static MenuItem opener(Path path, ExchangeViewModel exchange) {
        MenuItem item = new MenuItem(Messages.of("ui")
                .text("menu.file.recent.item", String.valueOf(path.getFileName()), String.valueOf(path.getParent())));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> exchange.take(path));
        return item;
    }
}
