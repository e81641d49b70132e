package io.regmend.ui.parts;

import io.regmend.exchange.examples.ExampleTable;
import io.regmend.exchange.examples.RowExample;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.TableReading;
import io.regmend.ui.tables.ImportView;
import io.regmend.ui.tables.ImportViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The dialogs of one window. */
public final class Dialogs implements Prompts {
    private static final Messages WORDS = Messages.of("ui");

    private static final double WIDTH = 480;
    private static final double PREVIEW_WIDTH = 880;

    private final Window owner;
    private Optional<File> lastFolder = Optional.empty();
    private boolean showingFault;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    /** Makes the first file dialog start in the folder of a file. Later ones start where the last one ended. */
    public void startBeside(Path file) {
        lastFolder = lastFolder.or(() -> Optional.ofNullable(file.toFile().getParentFile()));
    }

    @Override
    public Optional<Path> fileToOpen(Kind kind) {
        FileChooser chooser = chooser(kind);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(WORDS.text("kind.all"), "*"));
        return chosen(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> folderToOpen(String key) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(WORDS.text(key));
        lastFolder.filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        return chosen(chooser::showDialog);
    }

    /**
     * Adds the ending if the system's dialog did not. The dialog has not checked that name, so ask before replacing.
     */
    @Override
    public Optional<Path> fileToSave(Kind kind, String suggestedName) {
        FileChooser chooser = chooser(kind);
        chooser.setTitle(WORDS.text("dialog.saveTitle", suggestedName));
        chooser.setInitialFileName(suggestedName);
        return chosen(chooser::showSaveDialog).flatMap(path -> {
            String name = String.valueOf(path.getFileName());
            if (kind.suffixes().isEmpty()
                    || kind.suffixes().stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
                return Optional.of(path);
            }
            Path named = path.resolveSibling(name + kind.suffixes().get(0));
            return Files.exists(named)
                    ? choose("files.exists", String.valueOf(named.getFileName()), "replace")
                            .map(yes -> named)
                    : Optional.of(named);
        });
    }

    @Override
    public Optional<String> choose(String key, String subject, String... answers) {
        Map<ButtonType, String> buttons = new LinkedHashMap<>();
        for (String answer : answers) {
            ButtonBar.ButtonData role = buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT;
            buttons.put(new ButtonType(WORDS.text(key + "." + answer), role), answer);
        }
        Alert alert = alert(WORDS.text(key, subject), WORDS.text(key + ".why"));
        alert.getButtonTypes().setAll(buttons.keySet());
        alert.getButtonTypes().add(new ButtonType(WORDS.text("dialog.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.getButtonTypes()
                .forEach(type ->
                        ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(type), false));
        return alert.showAndWait().map(buttons::get);
    }

    @Override
    public void preview(TableReading<List<RowExample>> reading, Consumer<ExampleTable> take) {
        ImportViewModel model = new ImportViewModel(reading);
        Alert alert = alert(model.title(), "");
        ButtonType yes = new ButtonType(Messages.of("tables").text("import.take"), ButtonBar.ButtonData.OK_DONE);
        alert.getButtonTypes()
                .setAll(new ButtonType(WORDS.text("dialog.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE), yes);
        alert.getDialogPane().setContent(new ImportView(model));
        Controls.styled(alert.getDialogPane(), "preview").setPrefWidth(PREVIEW_WIDTH);
        alert.getDialogPane()
                .lookupButton(yes)
                .disableProperty()
                .bind(model.canImport().map(can -> !can));
        alert.setResizable(true);
        alert.setOnHidden(event -> {
            if (yes.equals(alert.getResult())) {
                take.accept(model.examples());
            }
        });
        alert.show();
    }

    @Override
    public void complain(String key, Sentence reason) {
        alert(WORDS.text(key), reason.text()).show();
    }

    /** Shows an unexpected exception. While one is showing, further ones are dropped. */
    public void reportFault(Throwable fault) {
        if (showingFault) {
            return;
        }
        showingFault = true;
        StringWriter details = new StringWriter();
        fault.printStackTrace(new PrintWriter(details));
        Alert alert = alert(WORDS.text("fault.title"), WORDS.text("fault.why"));
        ButtonType copy = new ButtonType(WORDS.text("fault.copy"), ButtonBar.ButtonData.LEFT);
        alert.getButtonTypes().add(copy);
        alert.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Controls.copy(details.toString());
            event.consume();
        });
        TextArea text = new TextArea(details.toString());
        text.setEditable(false);
        alert.getDialogPane().setExpandableContent(text);
        alert.setOnHidden(event -> showingFault = false);
        alert.show();
    }

    private Alert alert(String header, String content) {
        Alert alert = new Alert(
                Alert.AlertType.NONE,
                content,
                new ButtonType(WORDS.text("dialog.close"), ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.initOwner(owner);
        Window dialog = alert.getDialogPane().getScene().getWindow();
        alert.initModality(Modal.over(owner, dialog));
        DialogBounds.keep(dialog);
        alert.setTitle(WORDS.text("window.title"));
        alert.setHeaderText(header);
        alert.getDialogPane().setPrefWidth(WIDTH);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    private FileChooser chooser(Kind kind) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(WORDS.text(kind.key()));
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        WORDS.text(kind.key()),
                        kind.suffixes().isEmpty()
                                ? List.of("*")
                                : kind.suffixes().stream()
                                        .map(suffix -> "*" + suffix)
                                        .toList()));
        lastFolder.filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<Path> chosen(Function<Window, @Nullable File> fileDialog) {
        Window parent = Modal.frontOf(owner);
        Optional<File> file = Modal.keepingMaximised(owner, () -> Optional.ofNullable(fileDialog.apply(parent)));
        lastFolder = file.map(File::getParentFile).or(() -> lastFolder);
        return file.map(File::toPath);
    }
}
