package io.regmend.ui;

import com.sun.glass.ui.Application;
import io.regmend.workspace.DocumentFormat;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Opens the documents that the macOS Finder sends. The Finder does not pass a document as an argument. It sends an
 * event, at the start and on each later double click. JavaFX has no public API for that event, so this is the one class
 * that uses its internal API.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler usual;
    private final Consumer<Path> open;

    private OpenFileEvents(Application.EventHandler usual, Consumer<Path> open) {
        this.usual = usual;
        this.open = open;
    }

    /** Starts listening; call it on the UI thread. The documents that the program was started with are sent again. */
    static void listen(Consumer<Path> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new OpenFileEvents(application.getEventHandler(), open));
    }

    /** Opens only document files, because the arguments of a start from a terminal also arrive here. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        Stream.of(files)
                .filter(DocumentFormat::names)
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .forEach(open);
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        usual.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return usual.handleThemeChanged(theme);
    }
}
