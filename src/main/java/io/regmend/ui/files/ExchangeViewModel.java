package io.regmend.ui.files;

import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.examples.ExampleLayout;
import io.regmend.exchange.examples.ExampleTable;
import io.regmend.exchange.examples.RowExample;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.exchange.jflap.JflapWriter;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.TableReading;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFormat;
import io.regmend.workspace.OpenedAutomaton;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Imports and exports files other than Regmend's own documents. */
public final class ExchangeViewModel {
    private static final Prompts.Kind ANY = new Prompts.Kind(
            "kind.any", List.of(DocumentFormat.SUFFIX, ExerciseSet.SUFFIX, ExerciseSet.MARKDOWN, ".jff", ".jflap"));

    private static final Prompts.Kind JFLAP = new Prompts.Kind("export.format.jflap", List.of(".jff"));
    private static final Prompts.Kind EXAMPLES =
            new Prompts.Kind("kind.examples", List.of(".csv", ".tsv", ".xlsx", ".txt", ".log"));
    private static final Prompts.Kind TABLE = new Prompts.Kind("kind.table", List.of(".csv"));

    private final Editor editor;
    private final FilesViewModel files;
    private final Consumer<ExerciseSet> lessons;
    private final FileJobs fileJobs;
    private final Prompts prompts;

    public ExchangeViewModel(Editor editor, FilesViewModel files, Consumer<ExerciseSet> lessons, FileJobs fileJobs) {
        this.lessons = lessons;
        this.editor = editor;
        this.files = files;
        this.fileJobs = fileJobs;
        prompts = fileJobs.prompts();
    }

    public void open() {
        prompts.fileToOpen(ANY).ifPresent(this::take);
    }

    /** Opens a file according to its ending. Any file but a document, a set or a JFLAP file is imported as examples. */
    public void take(Path path) {
        take(path, true, this::importExamples);
    }

    /** Opens a document, a set or a JFLAP file, and gives any other file to {@code other}. That includes Markdown. */
    public void take(Path path, Consumer<Path> other) {
        take(path, false, other);
    }

    private void take(Path path, boolean readsMarkdown, Consumer<Path> other) {
        String name = path.toString();
        if (DocumentFormat.names(name)) {
            files.open(path);
        } else if (name.toLowerCase(Locale.ROOT).endsWith(ExerciseSet.SUFFIX)
                || (ExerciseSet.names(name) && readsMarkdown)) {
            fileJobs.run(
                    "files.openFailed",
                    () -> TextFile.read(name),
                    file -> fileJobs.run("files.openFailed", () -> ExerciseSet.read(file), set -> {
                        lessons.accept(set);
                        files.remember(path.toAbsolutePath());
                        files.say(file.guess());
                    }));
        } else if (JflapReader.names(name)) {
            fileJobs.run(
                    "files.openFailed",
                    () -> OfJflap.read(name),
                    read -> files.start(read.document, () -> files.say(read.warnings)));
        } else {
            other.accept(path);
        }
    }

    public void openSet() {
        prompts.fileToOpen(Prompts.SET).ifPresent(this::take);
    }

    public void exportToJflap() {
        Document document = editor.document();
        fileJobs.write(
                JFLAP,
                "pattern.jff",
                () -> JflapWriter.pattern(Expression.parse(document.pattern(), document.dialect()), Budget.unlimited())
                        .getBytes(StandardCharsets.UTF_8),
                files::saySaved);
    }

    public void importExamples() {
        prompts.fileToOpen(EXAMPLES).ifPresent(this::importExamples);
    }

    public void exportExamples() {
        Document document = editor.document();
        fileJobs.write(
                TABLE,
                "examples.csv",
                () -> ExampleTable.write(
                                document.setting().matcher(document.pattern(), Budget.unlimited()),
                                document.accept(),
                                document.reject())
                        .getBytes(StandardCharsets.UTF_8),
                files::saySaved);
    }

    private void importExamples(Path path) {
        TableReading.open(
                path,
                new TableReading.Use<>(budget -> new ExampleLayout(), (layout, budget) -> RowExample.in(layout)),
                fileJobs,
                "files.importFailed",
                reading -> prompts.preview(reading, this::add));
    }

    /** Adds the examples as one undo step. */
    private void add(ExampleTable examples) {
        try {
            editor.change(editor.document().withMore(examples), Optional.empty());
        } catch (LimitException tooMany) {
            prompts.complain("files.importFailed", Sentence.plain(tooMany.getMessage()));
        }
    }

    /** A JFLAP file as a document in the textbook flavor. */
    private record OfJflap(Document document, Sentence warnings) {
        static OfJflap read(String name) {
            JflapReader.Result content = JflapReader.read(TextFile.bytes(name), name);
            Dialect dialect = Dialect.of(Flavors.FOR_THEORY);
            Document document = new Document(
                    JflapReader.patternOf(content, name, dialect, Budget.unlimited()),
                    dialect,
                    Mode.WHOLE_TEXT,
                    List.of(),
                    List.of());
            return new OfJflap(
                    content.drawn()
                            .map(drawn -> document.with(new OpenedAutomaton(drawn, document.pattern())))
                            .orElse(document),
                    Sentence.join(" ", content.warnings()));
        }
    }
}
