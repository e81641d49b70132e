package io.regmend.ui.model;

import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.examples.ExampleTable;
import io.regmend.exchange.examples.RowExample;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What a view model asks of the user. The window answers with dialogs, and a test as it likes. */
public interface Prompts {
    /** A kind of file, with the message key of its name and its endings. With none, a file may have any name. */
    record Kind(String key, List<String> suffixes) {}

    Kind SET = new Kind("kind.set", List.of(ExerciseSet.SUFFIX, ExerciseSet.MARKDOWN));

    Optional<Path> fileToOpen(Kind kind);

    /** The message {@code key} is the title. */
    Optional<Path> folderToOpen(String key);

    Optional<Path> fileToSave(Kind kind, String suggestedName);

    /** The message {@code key} asks, and {@code key.answer} names each answer. Nothing if the user cancels. */
    Optional<String> choose(String key, String subject, String... answers);

    /** Shows how a file's examples are read, and lets the user change that. Unless they cancel, {@code take} gets them. */
    void preview(TableReading<List<RowExample>> reading, Consumer<ExampleTable> take);

    /** The message {@code key} says what failed, and {@code reason} why. */
    void complain(String key, Sentence reason);
}
