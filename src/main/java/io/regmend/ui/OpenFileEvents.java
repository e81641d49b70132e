package io.regmend.ui;

import com.sun.glass.ui.Application;
import io.regmend.workspace.DocumentFormat;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The Finder of macOS does not name a document among a program's arguments. It sends an event, at the start and on each
 * later double click. JavaFX has no public way to hear it, so this is the one class that uses its inner layer.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler usual;
    private final Consumer<Path> open;

    private OpenFileEvents(Application.EventHandler usual, Consumer<Path> open) {
        this.usual = usual;
        this.open = open;
    }

    /** Call it on the UI thread. The documents that came with the start are then sent again. */
    static void listen(Consumer<Path> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new OpenFileEvents(application.getEventHandler(), open));
    }

    /** The arguments of a start from a terminal come this way too, and may be anything. */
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
