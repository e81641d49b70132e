package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.options.ExampleOptions;
import io.regmend.cli.options.PatternOptions;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.flavor.Flavors;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFile;
import io.regmend.workspace.DocumentFormat;
import io.regmend.workspace.Opening;
import io.regmend.workspace.Work;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code regmend} with no subcommand: opens the window on the document that its options describe. */
@Command(name = "regmend")
public final class WindowCommand implements Callable<Integer> {
    private final Consumer<Optional<Opening>> window;

    @Parameters(index = "0", arity = "0..1", paramLabel = "FILE")
    private @Nullable String file;

    @Option(names = "--pattern", paramLabel = "PATTERN")
    private @Nullable String pattern;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private final ExampleOptions examples = new ExampleOptions();

    @Mixin
    private final PatternOptions options = new PatternOptions();

    public WindowCommand(Consumer<Optional<Opening>> window) {
        this.window = window;
    }

    @Override
    public Integer call() {
        return open(window, Optional.of(work()));
    }

    /** Opens the window. If no work is given, the window decides what to show. */
    public static int open(Consumer<Optional<Opening>> window, Optional<Opening> work) {
        try {
            window.accept(work);
        } catch (UnsupportedOperationException noDisplay) {
            throw new Refusal(Messages.of("cli").text("window.noDisplay"));
        } catch (LinkageError missingLibrary) {
            throw new Refusal(Messages.of("cli").text("window.noLibrary", missingLibrary));
        }
        return Exit.YES;
    }

    /** A pattern with a syntax error is let through, since the window explains it. */
    private Opening work() {
        if (file != null) {
            return opened(file);
        }
        Dialect dialect = options.dialect();
        Document document = pattern == null && examples.isEmpty()
                ? Document.workedExample(dialect.flavor()).withDialect(dialect).withMode(options.mode())
                : new Document(
                        Objects.requireNonNullElse(pattern, ""),
                        dialect,
                        options.mode(),
                        examples.accept(),
                        examples.reject());
        return new Opening(Work.untitled(document), Optional.empty());
    }

    /** Opens a file. A word with no dot that names no file is reported as a misspelt subcommand or option. */
    private Opening opened(String name) {
        if (!name.contains(".") && !new File(name).exists()) {
            throw new UnmatchedArgumentException(spec.commandLine(), List.of(name));
        }
        if (spec.commandLine().getParseResult().originalArgs().size() > 1) {
            throw new Refusal(Messages.of("cli").text("window.fileAndOptions"));
        }
        byte[] bytes = TextFile.bytes(name);
        Work empty = Work.untitled(
                new Document("", Dialect.of(Flavors.FOR_NEW_WORK), Mode.WHOLE_TEXT, List.of(), List.of()));
        try {
            return DocumentFormat.names(name)
                    ? new Opening(DocumentFile.open(Path.of(name), bytes), Optional.empty())
                    : new Opening(empty, Optional.of(Path.of(name)));
        } catch (UnreadableException damaged) {
            // Let the window show the error. After a double click, there is no terminal to show it in.
            return new Opening(empty, Optional.of(Path.of(name)));
        }
    }
}
