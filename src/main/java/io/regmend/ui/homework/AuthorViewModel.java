package io.regmend.ui.homework;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.FormLimits;
import io.regmend.classroom.Prose;
import io.regmend.classroom.Target;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Lesson;
import io.regmend.classroom.lesson.Page;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Makes an exercise of the open document. Its pattern becomes the target, and a student sees its examples. */
public final class AuthorViewModel {
    private static final Prompts.Kind SET = new Prompts.Kind("kind.set", List.of(ExerciseSet.SUFFIX));
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final OwnSet own;
    private ExerciseForm form;

    public AuthorViewModel(Editor editor, FilesViewModel files, FileJobs fileJobs, OwnSet own) {
        this.editor = editor;
        this.files = files;
        this.fileJobs = fileJobs;
        this.own = own;
        form = new ExerciseForm(openExercise());
    }

    /** The form for the open document. What was typed in it before a Cancel is still there. */
    public ExerciseForm start() {
        form.aimAt(openExercise());
        return form;
    }

    public Sentence summary() {
        Document document = editor.document();
        return WORDS.sentence(
                "author.summary",
                Visible.quoted(document.pattern(), 50),
                document.dialect().flavor().title(),
                document.accept().size() + document.reject().size());
    }

    /** The title of the set that is being written, if there is one. */
    public Optional<String> ownName() {
        return unlocked().map(saved -> saved.set().title());
    }

    /** Adds the exercise to the set being written. Like the next two methods, it runs {@code done} once it is saved. */
    public void addToOwnSet(Runnable done) {
        save(adding -> unlocked().ifPresent(now -> own.changeFile(now.file(), adding, finish(done))));
    }

    public void saveAsNewSet(Runnable done) {
        save(adding -> fileJobs.prompts()
                .fileToSave(SET, WORDS.text("author.fileName") + ExerciseSet.SUFFIX)
                .ifPresent(path -> own.create(path, adding, finish(done))));
    }

    public void addToSet(Runnable done) {
        save(adding ->
                fileJobs.prompts().fileToOpen(SET).ifPresent(path -> own.changeFile(path, adding, finish(done))));
    }

    private Optional<OwnSet.Saved> unlocked() {
        return own.saved().getValue().filter(now -> now.lock().isEmpty());
    }

    /** Checks the exercise first, and only then lets {@code write} ask for a file. */
    private void save(Consumer<UnaryOperator<ExerciseSet>> write) {
        String title = form.title.get().strip();
        fileJobs.run(
                "author.failed",
                form.read(),
                exercise -> write.accept(set -> set.with(new Lesson(
                        title.isEmpty()
                                ? WORDS.text("author.untitled", set.exercises().size() + 1)
                                : title,
                        List.of(new Page.Task("", exercise))))));
    }

    private Consumer<OwnSet.Saved> finish(Runnable done) {
        return saved -> {
            List<Exercise> all = saved.set().exercises();
            files.say(Sentence.join(
                    " ",
                    List.of(
                            WORDS.sentence("author.saved", all.size(), saved.name()),
                            all.get(all.size() - 1).caveat())));
            if (editor.whole().equals(editor.document().withText("").withReplacement(""))) {
                // The set now holds all of this document, so nobody need be asked to save it.
                files.markKeptIfUntitled();
            }
            form = new ExerciseForm(openExercise());
            done.run();
        };
    }

    private Exercise openExercise() {
        Document document = editor.document();
        return new Exercise(
                Prose.plain(""),
                document.setting(),
                document.accept(),
                document.reject(),
                new Target.Written(document.pattern()),
                new Exercise.Extras("", document.drawnAsPattern(), FormLimits.NONE, Optional.empty()));
    }
}
