package io.regmend.ui.classroom;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.ExerciseSet;
import io.regmend.classroom.Lesson;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnwritableException;
import io.regmend.limits.Budget;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Makes an exercise of the open document: its pattern is the target, and its examples are those that a student sees. */
public final class AuthorViewModel {
    private static final Prompts.Kind SET = new Prompts.Kind("kind.set", List.of(ExerciseSet.SUFFIX));
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty statement = new SimpleStringProperty("");

    public AuthorViewModel(Editor editor, FilesViewModel files, FileJobs fileJobs) {
        this.editor = editor;
        this.files = files;
        this.fileJobs = fileJobs;
    }

    public StringProperty title() {
        return title;
    }

    public StringProperty statement() {
        return statement;
    }

    public ObservableValue<Boolean> isComplete() {
        return statement.map(text -> !text.isBlank());
    }

    public Sentence summary() {
        Document document = editor.document();
        return WORDS.sentence(
                "author.summary",
                Visible.quoted(document.pattern(), 50),
                document.dialect().flavor().title(),
                document.accept().size() + document.reject().size());
    }

    /** Asks for a new file. {@code done} runs once it is written. */
    public void saveAsNewSet(Runnable done) {
        fileJobs.prompts()
                .fileToSave(SET, WORDS.text("author.fileName") + ExerciseSet.SUFFIX)
                .ifPresent(path -> {
                    String name = String.valueOf(path.getFileName());
                    write(
                            path,
                            () -> new ExerciseSet(
                                    name.substring(0, name.length() - ExerciseSet.SUFFIX.length()), List.of()),
                            done);
                });
    }

    public void addToSet(Runnable done) {
        fileJobs.prompts()
                .fileToOpen(SET)
                .ifPresent(path -> write(path, () -> ExerciseSet.read(TextFile.read(path.toString())), done));
    }

    private void write(Path path, Supplier<ExerciseSet> before, Runnable done) {
        Document document = editor.document();
        Exercise exercise = new Exercise(
                statement.get().strip(), document.setting(), document.accept(), document.reject(), document.pattern());
        String given = title.get().strip();
        fileJobs.run(
                "author.failed",
                () -> {
                    exercise.contradiction(Budget.unlimited()).ifPresent(text -> {
                        throw new UnwritableException(WORDS.text("author.contradiction", Visible.quoted(text, 40)));
                    });
                    ExerciseSet old = before.get();
                    String name = given.isEmpty()
                            ? WORDS.text("author.untitled", old.exercises().size() + 1)
                            : given;
                    ExerciseSet set = old.with(new Lesson(name, "", Optional.empty(), List.of(exercise)));
                    OutputFile.write(path, set.bytes());
                    return set.exercises().size();
                },
                count -> {
                    files.say(WORDS.sentence("author.saved", count, String.valueOf(path.getFileName())));
                    title.set("");
                    statement.set("");
                    done.run();
                });
    }
}
