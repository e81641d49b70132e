package io.regmend.ui.homework;

import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.language.InexactException;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.FormLimits;
import io.regmend.classroom.Prose;
import io.regmend.classroom.QuestionFigure;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Lesson;
import io.regmend.classroom.lesson.Page;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnwritableException;
import io.regmend.exchange.jflap.JflapReader;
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
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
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
    private final StringProperty start = new SimpleStringProperty("");
    private final StringProperty mostSymbols = new SimpleStringProperty("");
    private final StringProperty mostAlternatives = new SimpleStringProperty("");
    private final ObjectProperty<Picture> picture = new SimpleObjectProperty<>(Picture.NONE);
    private final Map<FormLimits.Means, BooleanProperty> without = new EnumMap<>(FormLimits.Means.class);

    /** The automaton in the question. {@code DRAWN} is that of a JFLAP file, and a DFA if none is open. */
    public enum Picture {
        NONE,
        DFA,
        NFA,
        DRAWN
    }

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

    /** A broken pattern for the student to mend. */
    public StringProperty start() {
        return start;
    }

    /** A number, or nothing for no limit. */
    public StringProperty mostSymbols() {
        return mostSymbols;
    }

    public StringProperty mostAlternatives() {
        return mostAlternatives;
    }

    public BooleanProperty without(FormLimits.Means means) {
        return without.computeIfAbsent(means, same -> new SimpleBooleanProperty());
    }

    public ObjectProperty<Picture> picture() {
        return picture;
    }

    public List<Picture> pictures() {
        return Stream.of(Picture.values())
                .filter(some -> some != Picture.DRAWN
                        || editor.document().drawnAsPattern().isPresent())
                .toList();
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
        check(exercise -> fileJobs.prompts()
                .fileToSave(SET, WORDS.text("author.fileName") + ExerciseSet.SUFFIX)
                .ifPresent(path -> write(
                        exercise,
                        path,
                        () -> new ExerciseSet(
                                JflapReader.stemOf(String.valueOf(path.getFileName())), OptionalInt.empty(), List.of()),
                        done)));
    }

    public void addToSet(Runnable done) {
        check(exercise -> fileJobs.prompts()
                .fileToOpen(SET)
                .ifPresent(path -> write(
                        exercise,
                        path,
                        () -> {
                            ExerciseSet set = ExerciseSet.read(TextFile.read(path.toString()));
                            if (set.isSealed()
                                    || path.toString().toLowerCase(Locale.ROOT).endsWith(ExerciseSet.MARKDOWN)) {
                                throw new UnwritableException(
                                        WORDS.text(set.isSealed() ? "author.sealed" : "author.markdown"));
                            }
                            return set;
                        },
                        done)));
    }

    /** Before a file is asked for. */
    private void check(Consumer<Exercise> fit) {
        Supplier<Exercise> draft = draft();
        fileJobs.run(
                "author.failed",
                () -> {
                    try {
                        Exercise exercise = draft.get();
                        exercise.fault(Budget.unlimited()).ifPresent(fault -> {
                            throw new UnwritableException(fault.text());
                        });
                        return exercise;
                    } catch (InexactException noAutomaton) {
                        throw new UnwritableException(WORDS.text("author.noPicture"));
                    }
                },
                fit);
    }

    private void write(Exercise exercise, Path path, Supplier<ExerciseSet> before, Runnable done) {
        String given = title.get().strip();
        fileJobs.run(
                "author.failed",
                () -> {
                    ExerciseSet old = before.get();
                    String name = given.isEmpty()
                            ? WORDS.text("author.untitled", old.exercises().size() + 1)
                            : given;
                    ExerciseSet set = old.with(new Lesson(name, List.of(new Page.Task("", exercise))));
                    OutputFile.write(path, set.bytes());
                    return set.exercises().size();
                },
                count -> {
                    files.say(WORDS.sentence("author.saved", count, String.valueOf(path.getFileName())));
                    Stream.of(title, statement, start, mostSymbols, mostAlternatives)
                            .forEach(field -> field.set(""));
                    without.values().forEach(box -> box.set(false));
                    picture.set(Picture.NONE);
                    done.run();
                });
    }

    /** The fields are read now, and the automaton is made on a worker. */
    private Supplier<Exercise> draft() {
        Document document = editor.document();
        Prose words = Prose.plain(statement.get().strip());
        String broken = start.get();
        Picture chosen = picture.get();
        FormLimits form = new FormLimits(
                number(mostSymbols.get()),
                number(mostAlternatives.get()),
                without.keySet().stream()
                        .filter(means -> without(means).get())
                        .collect(Collectors.toUnmodifiableSet()));
        Exercise bare = Exercise.of(document.pattern(), document.setting());
        return () -> {
            Optional<DrawnAutomaton> figure = chosen == Picture.NONE
                    ? Optional.empty()
                    : document.drawnAsPattern()
                            .filter(any -> chosen == Picture.DRAWN)
                            .or(() -> Optional.of((chosen == Picture.NFA ? QuestionFigure.NFA : QuestionFigure.DFA)
                                    .of(bare, Budget.unlimited())));
            return new Exercise(
                    words,
                    document.setting(),
                    document.accept(),
                    document.reject(),
                    bare.target(),
                    new Exercise.Extras(broken, figure, form, Optional.empty()));
        };
    }

    private static OptionalInt number(String digits) {
        return digits.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(digits));
    }
}
