package io.regmend.ui.files;

import io.regmend.exchange.JsonFile;
import io.regmend.exchange.TextFile;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFile;
import io.regmend.workspace.DocumentFormat;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.StoredList;
import io.regmend.workspace.Work;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * The file that the document belongs to. It asks before it loses unsaved work, or overwrites changes made elsewhere.
 */
public final class FilesViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Prompts.Kind DOCUMENT = new Prompts.Kind("kind.document", List.of(DocumentFormat.SUFFIX));
    private static final JsonFile RECENT = new JsonFile("regmend-recent", 1);
    private static final int MOST_RECENT = 10;

    private final Editor editor;
    private final FileJobs fileJobs;
    private final Prompts prompts;
    private final StoredList recentFiles;
    private final ObjectProperty<Work> work;
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Sentence> notice = new SimpleObjectProperty<>(Sentence.EMPTY);
    private final StringProperty confirmation = new SimpleStringProperty("");
    private final List<Runnable> openListeners = new ArrayList<>();
    private final RecoveryWriter recoveryWriter;

    /** The document as it is in its file; empty for one that was recovered. */
    private Optional<Document> baseline;

    /** The latest notice that the next edit should take away. */
    private Sentence passing = Sentence.EMPTY;

    public FilesViewModel(Editor editor, Work first, Recovery recovery, Folders folders, FileJobs fileJobs) {
        this.editor = editor;
        this.fileJobs = fileJobs;
        prompts = fileJobs.prompts();
        recentFiles = new StoredList(folders.state().resolve("recent.json"), RECENT);
        work = new SimpleObjectProperty<>(first);
        baseline = Optional.of(first.document()).filter(same -> first.saved());
        recoveryWriter = new RecoveryWriter(
                recovery, fileJobs.threads(), reason -> notice.set(WORDS.sentence("files.notKept", reason)));
        editor.state().subscribe((before, now) -> update(work.get().file()));
        editor.state().subscribe((before, now) -> {
            confirmation.set("");
            if (notice.get().equals(passing) && !before.document().equals(now.document())) {
                dismiss();
            }
        });
        editor.unfinished().subscribe((before, now) -> update(work.get().file()));
        if (!first.saved()) {
            notice.set(WORDS.sentence("files.recovered"));
        }
        first.file().map(DocumentFile::path).ifPresentOrElse(this::remember, () -> showRecent(recentFiles::read));
    }

    /** The file's name, a mark for unsaved changes, and the program's name. */
    public ObservableValue<String> title() {
        return work.map(now -> now.file().isEmpty()
                        && now.saved()
                        && now.document().automaton().isEmpty()
                ? WORDS.text("window.title")
                : WORDS.text(now.saved() ? "window.title.saved" : "window.title.unsaved", name()));
    }

    /** A line at the foot of the window, until it is dismissed; empty if there is nothing to say. */
    public ObservableValue<Sentence> notice() {
        return notice;
    }

    public void say(Sentence sentence) {
        notice.set(sentence);
    }

    /** Shows a notice about the document as it is now, such as a refused paste. The next edit takes it away. */
    public void sayUntilEdited(Sentence sentence) {
        say(sentence);
        passing = sentence;
    }

    /** A short message in the status bar about what has just been done. It stays until the next edit. */
    public ObservableValue<String> confirmation() {
        return confirmation;
    }

    public void confirm(Sentence done) {
        confirmation.set(done.text());
    }

    /** Reads a file, and tells the user if its encoding had to be guessed. Call it on a worker. */
    public TextFile read(Path path) {
        TextFile file = TextFile.read(path.toString());
        fileJobs.threads().ui().execute(() -> say(file.guess()));
        return file;
    }

    public void saySaved(String file) {
        say(WORDS.sentence("export.saved", file));
    }

    /** Calls back before another document takes the place of this one. */
    public void onOpen(Runnable listener) {
        openListeners.add(listener);
    }

    public void dismiss() {
        notice.set(Sentence.EMPTY);
    }

    public ObservableValue<List<Path>> recent() {
        return recent;
    }

    /**
     * Starts an empty document in the flavor of this one. The alphabet and the flags imsx belonged to the old pattern, so
     * they go. Flags that choose between ASCII and Unicode stay.
     */
    public void startNew() {
        Dialect dialect = editor.document().dialect().withAlphabet("");
        Set<Flag> kept = new HashSet<>(dialect.flags());
        kept.removeAll(Set.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.COMMENTS));
        start(new Document("", dialect.withFlags(kept), editor.document().mode(), List.of(), List.of()));
    }

    public void start(Document document) {
        start(document, () -> {});
    }

    /** Shows a document that has no file, and runs {@code then}. Does neither if the user keeps the old document. */
    public void start(Document document, Runnable then) {
        whenSafe(() -> {
            show(Work.untitled(document));
            then.run();
        });
    }

    public void open(Path path) {
        fileJobs.run(
                "files.openFailed",
                () -> DocumentFile.open(path),
                opened -> whenSafe(() -> {
                    // If the user has just saved to that very file, what was read is stale, so read it again.
                    boolean justSaved = work.get()
                                    .file()
                                    .filter(file -> file.path().equals(path.toAbsolutePath()))
                                    .isPresent()
                            && work.get().saved()
                            && !opened.equals(work.get());
                    if (justSaved) {
                        fileJobs.run("files.openFailed", () -> DocumentFile.open(path), this::show);
                    } else {
                        show(opened);
                    }
                    remember(path.toAbsolutePath());
                }));
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Runs {@code close} unless the user wants to stay, or saving fails. */
    public void close(Runnable close) {
        whenSafe(() -> {
            recoveryWriter.close();
            close.run();
        });
    }

    /** Treats the current document as saved, since it is kept elsewhere. */
    public void markKept() {
        baseline = Optional.of(editor.whole());
        update(Optional.empty());
    }

    /** The same, unless the document has a file of its own that would then be out of date. */
    public void markKeptIfUntitled() {
        if (work.get().file().isEmpty()) {
            markKept();
        }
    }

    private void whenSafe(Runnable then) {
        if (work.get().saved()) {
            then.run();
        } else {
            prompts.choose("files.unsaved", name(), "save", "discard").ifPresent(answer -> {
                if (answer.equals("save")) {
                    save(then);
                } else {
                    then.run();
                }
            });
        }
    }

    private void save(Runnable then) {
        work.get()
                .file()
                .ifPresentOrElse(
                        file -> fileJobs.run("files.saveFailed", file::wasChangedByOthers, changed -> {
                            Optional<String> answer = changed
                                    ? prompts.choose("files.changed", file.name(), "saveAs", "overwrite")
                                    : Optional.of("overwrite");
                            answer.ifPresent(chosen -> {
                                if (chosen.equals("overwrite")) {
                                    write(file.path(), then);
                                } else {
                                    saveAs(then);
                                }
                            });
                        }),
                        () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        String suggested = work.get().file().map(DocumentFile::name).orElse(name() + DocumentFormat.SUFFIX);
        prompts.fileToSave(DOCUMENT, suggested).ifPresent(path -> write(path, then));
    }

    /** Saves, and runs {@code then}. If the user types meanwhile, that stays unsaved and {@code then} is not run. */
    private void write(Path path, Runnable then) {
        editor.finishTyping();
        Document document = editor.document();
        fileJobs.run("files.saveFailed", () -> DocumentFile.save(path, document), file -> {
            baseline = Optional.of(document);
            update(Optional.of(file));
            dismiss();
            remember(file.path());
            if (work.get().saved()) {
                then.run();
            }
        });
    }

    private void show(Work opened) {
        openListeners.forEach(Runnable::run);
        baseline = Optional.of(opened.document());
        editor.open(opened.document());
        update(opened.file());
        dismiss();
    }

    private void update(Optional<DocumentFile> file) {
        Document whole = editor.whole();
        Work next = new Work(whole, file, baseline.equals(Optional.of(whole)));
        if (!next.equals(work.get())) {
            work.set(next);
            recoveryWriter.keep(next);
        }
    }

    private String name() {
        return work.get()
                .file()
                .map(DocumentFile::name)
                .or(() -> work.get()
                        .document()
                        .automaton()
                        .map(opened -> opened.drawn().name()))
                .orElse(WORDS.text("files.untitled"));
    }

    /** Puts a file at the top of the recent ones. */
    public void remember(Path path) {
        showRecent(() -> recentFiles.change(old -> Stream.concat(Stream.of(path.toString()), old.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList()));
    }

    private void showRecent(Supplier<List<String>> names) {
        new JobLane(fileJobs.threads())
                .run(
                        budget -> names.get().stream().map(Path::of).toList(),
                        recent::set,
                        damaged -> recent.set(List.of()));
    }
}
