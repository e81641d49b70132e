package io.regmend.cli;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code regmend} with no subcommand: opens the window on the document that its options describe. */
@Command(name = "regmend")
final class WindowCommand implements Callable<Integer> {
    private final Consumer<Document> window;

    @Option(names = "--pattern", paramLabel = "PATTERN")
    private @Nullable String pattern;

    @Mixin
    private final ExampleOptions examples = new ExampleOptions();

    @Mixin
    private final PatternOptions options = new PatternOptions();

    WindowCommand(Consumer<Document> window) {
        this.window = window;
    }

    @Override
    public Integer call() {
        Document document = document();
        try {
            window.accept(document);
        } catch (UnsupportedOperationException noDisplay) {
            throw new Refusal(Messages.of("cli").text("window.noDisplay"));
        } catch (LinkageError missingLibrary) {
            throw new Refusal(Messages.of("cli").text("window.noLibrary", missingLibrary));
        }
        return Exit.YES;
    }

    /** A pattern with a syntax error is let through, since the window explains it. */
    private Document document() {
        Dialect dialect = options.dialect();
        if (pattern == null && examples.isEmpty()) {
            return workedExample(dialect.flavor()).withDialect(dialect).withMode(options.mode());
        }
        String given = Objects.requireNonNullElse(pattern, "");
        return new Document(given, dialect, options.mode(), examples.accept(), examples.reject());
    }

    private static Document workedExample(Flavor flavor) {
        return flavor == Flavor.TEXTBOOK
                ? Document.WORKED_EXAMPLE.withPattern("(xy+x)*").withExamples(List.of("xyx", "xz"), List.of("y"))
                : Document.WORKED_EXAMPLE;
    }
}
