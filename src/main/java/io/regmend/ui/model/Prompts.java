package io.regmend.ui.model;

import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.examples.ExampleTable;
import io.regmend.exchange.examples.RowExample;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The questions that a view model asks the user. The window shows dialogs for them, and a test answers them itself. */
public interface Prompts {
    /** A kind of file: the message key of its name, and its endings. With no endings, a file may have any name. */
    record Kind(String key, List<String> suffixes) {}

    Kind SET = new Kind("kind.set", List.of(ExerciseSet.SUFFIX, ExerciseSet.MARKDOWN));

    Optional<Path> fileToOpen(Kind kind);

    /** Asks for a folder. The message {@code key} is the dialog's title. */
    Optional<Path> folderToOpen(String key);

    Optional<Path> fileToSave(Kind kind, String suggestedName);

    /**
     * Asks the question in the message {@code key}; {@code key.answer} names each answer. Empty if the user cancels.
     */
    Optional<String> choose(String key, String subject, String... answers);

    /** Lets the user check and change how a file's examples are read. Unless they cancel, {@code take} gets them. */
    void preview(TableReading<List<RowExample>> reading, Consumer<ExampleTable> take);

    /** Reports a failure. The message {@code key} says what failed, and {@code reason} says why. */
    void complain(String key, Sentence reason);
}
