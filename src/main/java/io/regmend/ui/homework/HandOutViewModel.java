package io.regmend.ui.homework;

import io.regmend.classroom.homework.PrintedSet;
import io.regmend.classroom.homework.Sealing;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.limits.Budget;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Makes what students get of a set: a file, perhaps sealed and with few hints, or a worksheet. */
public final class HandOutViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Prompts.Kind SET = new Prompts.Kind("kind.set", List.of(ExerciseSet.SUFFIX));
    private static final Prompts.Kind PAGE = new Prompts.Kind("kind.page", List.of(".html"));

    private final OwnSet own;
    private final FileJobs fileJobs;
    private final StringProperty hints = new SimpleStringProperty("");
    private final BooleanProperty sealed = new SimpleBooleanProperty(true);
    private final BooleanProperty withKey = new SimpleBooleanProperty(true);

    /** The file that the three choices above were made for. */
    private Optional<Path> prepared = Optional.empty();

    public HandOutViewModel(OwnSet own, FileJobs fileJobs) {
        this.own = own;
        this.fileJobs = fileJobs;
    }

    /** Reads the set that is being written, or asks for one if there is none. Then runs {@code ready}. */
    public void start(Runnable ready) {
        own.saved()
                .getValue()
                .map(OwnSet.Saved::file)
                .filter(Files::exists)
                .ifPresentOrElse(file -> open(file, ready), () -> choose(ready));
    }

    public void choose(Runnable ready) {
        fileJobs.prompts().fileToOpen(Prompts.SET).ifPresent(file -> open(file, ready));
    }

    private void open(Path file, Runnable ready) {
        boolean again = prepared.equals(Optional.of(file));
        own.open(file, () -> {
            OwnSet.Saved read = own.saved().getValue().orElseThrow();
            if (!again) {
                hints.set(read.set().hints().stream()
                        .mapToObj(String::valueOf)
                        .findFirst()
                        .orElse(""));
                sealed.set(read.sealing().leftOpen().size()
                        < read.set().exercises().size());
            }
            prepared = Optional.of(file);
            ready.run();
        });
    }

    /** What must be corrected before students get the set. */
    public ObservableValue<Sentence> faults() {
        return own.saved()
                .map(now -> Sentence.join("\n", now.map(OwnSet.Saved::faults).orElse(List.of())));
    }

    public ObservableValue<Boolean> isFit() {
        return own.saved()
                .map(now -> now.filter(saved -> saved.faults().isEmpty()).isPresent());
    }

    /** How many hints are allowed in each exercise. Empty for no limit. */
    public StringProperty hints() {
        return hints;
    }

    public BooleanProperty sealed() {
        return sealed;
    }

    public BooleanProperty withKey() {
        return withKey;
    }

    /** What the file hides, and what it does not. */
    public ObservableValue<Sentence> secrecy() {
        return sealed.map(on -> on ? Sealing.caveat() : WORDS.sentence("handOut.open"));
    }

    /** Names the exercises that keep their targets as text though the set is sealed. */
    public ObservableValue<Sentence> leftOpen() {
        return own.saved()
                .flatMap(saved ->
                        sealed.map(on -> saved.map(now -> now.sealing().leftOpen())
                                .filter(some -> on && !some.isEmpty())
                                .map(some -> Sentence.join("\n", some)
                                        .then(Sentence.plain(" "))
                                        .then(WORDS.sentence("handOut.leftOpen")))
                                .orElse(Sentence.EMPTY)));
    }

    /**
     * Saves the students' file. It never overwrites the teacher's own file, which has the targets. That file keeps the
     * number of hints for the next time.
     */
    public void saveSet(Consumer<Sentence> done) {
        OptionalInt allowed = ExerciseForm.number(hints.get());
        own.saved()
                .getValue()
                .filter(now -> now.lock().isEmpty()
                        && Files.isWritable(now.file())
                        && !now.set().hints().equals(allowed))
                .ifPresent(now -> own.change(set -> set.withHints(allowed), saved -> {}));
        own.whenSaved(now -> {
            ExerciseSet set = (sealed.get() ? now.sealing().set() : now.set()).withHints(allowed);
            fileJobs.write(
                    SET,
                    WORDS.text("handOut.fileName", stem(now)) + ExerciseSet.SUFFIX,
                    List.of(now.file()),
                    set::bytes,
                    name -> done.accept(WORDS.sentence("handOut.saved", name)));
        });
    }

    public void saveWorksheet(Consumer<Sentence> done) {
        boolean key = withKey.get();
        own.whenSaved(now -> fileJobs.write(
                PAGE,
                stem(now) + ".html",
                List.of(now.file()),
                () -> PrintedSet.of(now.set(), key, Budget.unlimited()).getBytes(StandardCharsets.UTF_8),
                name -> done.accept(WORDS.sentence("handOut.printed", name))));
    }

    private static String stem(OwnSet.Saved saved) {
        return JflapReader.stemOf(saved.name());
    }
}
