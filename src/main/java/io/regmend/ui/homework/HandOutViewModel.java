package io.regmend.ui.homework;

import io.regmend.classroom.homework.PrintedSet;
import io.regmend.classroom.homework.Sealing;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.UnwritableException;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.limits.Budget;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;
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

    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final StringProperty hints = new SimpleStringProperty("");
    private final BooleanProperty sealed = new SimpleBooleanProperty(true);
    private final BooleanProperty withKey = new SimpleBooleanProperty(true);
    private Optional<Source> source = Optional.empty();

    private record Source(Path file, ExerciseSet set, Sealing sealing) {}

    public HandOutViewModel(FilesViewModel files, FileJobs fileJobs) {
        this.files = files;
        this.fileJobs = fileJobs;
    }

    /** Asks for a set, and runs {@code ready} if it is fit to hand out. */
    public void start(Runnable ready) {
        fileJobs.prompts()
                .fileToOpen(Prompts.SET)
                .ifPresent(path -> fileJobs.run(
                        "handOut.failed",
                        () -> {
                            ExerciseSet set = ExerciseSet.read(files.read(path));
                            List<Sentence> faults = set.faults(Budget.unlimited());
                            if (!faults.isEmpty()) {
                                throw new UnwritableException(
                                        Sentence.join("\n", faults).text());
                            }
                            return new Source(path, set, Sealing.of(set, Budget.unlimited()));
                        },
                        read -> {
                            source = Optional.of(read);
                            hints.set(read.set.hints().stream()
                                    .mapToObj(String::valueOf)
                                    .findFirst()
                                    .orElse(""));
                            sealed.set(read.sealing.leftOpen().size()
                                    < read.set.exercises().size());
                            ready.run();
                        }));
    }

    public String title() {
        return source.map(now -> WORDS.text(
                        "handOut.heading", now.set.title(), now.set.exercises().size()))
                .orElse("");
    }

    /** How many for each exercise, or nothing for any number. */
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
        return sealed.map(on -> source.map(now -> now.sealing.leftOpen())
                .filter(some -> on && !some.isEmpty())
                .map(some ->
                        Sentence.join("\n", some).then(Sentence.plain(" ")).then(WORDS.sentence("handOut.leftOpen")))
                .orElse(Sentence.EMPTY));
    }

    /** Never over the teacher's own file, which has the targets. */
    public void saveSet(Consumer<Sentence> done) {
        source.ifPresent(now -> {
            ExerciseSet set = (sealed.get() ? now.sealing.set() : now.set)
                    .withHints(
                            hints.get().isEmpty()
                                    ? OptionalInt.empty()
                                    : OptionalInt.of(Integer.parseInt(hints.get())));
            fileJobs.write(
                    SET,
                    WORDS.text("handOut.fileName", stem(now)) + ExerciseSet.SUFFIX,
                    List.of(now.file),
                    set::bytes,
                    name -> done.accept(WORDS.sentence("handOut.saved", name)));
        });
    }

    public void saveWorksheet(Consumer<Sentence> done) {
        boolean key = withKey.get();
        source.ifPresent(now -> fileJobs.write(
                PAGE,
                stem(now) + ".html",
                List.of(now.file),
                () -> PrintedSet.of(now.set, key, Budget.unlimited()).getBytes(StandardCharsets.UTF_8),
                name -> done.accept(WORDS.sentence("handOut.printed", name))));
    }

    private static String stem(Source source) {
        return JflapReader.stemOf(String.valueOf(source.file.getFileName()));
    }
}
