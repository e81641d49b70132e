package io.regmend.ui.files;

import io.regmend.derive.Matcher;
import io.regmend.exchange.ExampleTable;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.ui.model.Chores;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Files of other kinds than documents, in and out. */
public final class ExchangeViewModel {
    private static final Prompts.Kind ANY = new Prompts.Kind("kind.any", List.of(DocumentFormat.SUFFIX));
    private static final Prompts.Kind EXAMPLES =
            new Prompts.Kind("kind.examples", List.of(".csv", ".tsv", ".txt", ".log"));
    private static final Prompts.Kind TABLE = new Prompts.Kind("kind.table", List.of(".csv"));

    private final Editor editor;
    private final FilesViewModel files;
    private final Chores chores;
    private final Prompts prompts;

    public ExchangeViewModel(Editor editor, FilesViewModel files, Chores chores) {
        this.editor = editor;
        this.files = files;
        this.chores = chores;
        prompts = chores.prompts();
    }

    public void open() {
        prompts.fileToOpen(ANY).ifPresent(this::take);
    }

    /** Does with a file what its name calls for: a document is opened, and anything else gives examples. */
    public void take(Path path) {
        if (DocumentFormat.names(path.toString())) {
            files.open(path);
        } else {
            importExamples(path);
        }
    }

    public void importExamples() {
        prompts.fileToOpen(EXAMPLES).ifPresent(this::importExamples);
    }

    public void exportExamples() {
        Document document = editor.document();
        prompts.fileToSave(TABLE, "examples.csv")
                .ifPresent(path -> chores.run(
                        "files.exportFailed",
                        () -> {
                            Matcher matcher = document.setting().matcher(document.pattern(), Budget.unlimited());
                            OutputFile.write(path, ExampleTable.write(matcher, document.accept(), document.reject()));
                            return path;
                        },
                        written -> {}));
    }

    /** Adds them as one step to undo. */
    private void importExamples(Path path) {
        chores.run("files.importFailed", () -> ExampleTable.read(TextFile.read(path.toString())), table -> {
            Optional<String> side = table.unsorted().isEmpty()
                    ? Optional.of("accept")
                    : prompts.choose("files.side", String.valueOf(path.getFileName()), "accept", "reject");
            try {
                side.ifPresent(chosen ->
                        editor.change(editor.document().withMore(table, chosen.equals("accept")), Optional.empty()));
            } catch (LimitException tooMany) {
                prompts.complain("files.importFailed", Sentence.plain(tooMany.getMessage()));
            }
        });
    }
}
