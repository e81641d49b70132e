package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.EncodingName;
import io.regmend.cli.terminal.Printer;
import io.regmend.exchange.table.MatchTable;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.match.ReplacedText;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regmend find}: every match in a whole text, or the text with each replaced. */
@Command(name = "find")
public final class FindCommand extends PatternCommand {
    private static final Messages WORDS = Messages.of("cli");

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE")
    private String file = "-";

    @Option(names = "--replace", paramLabel = "REPLACEMENT")
    private @Nullable String replace;

    @Option(names = "--csv")
    private boolean csv;

    @Option(names = "--json")
    private boolean json;

    @Option(names = "--encoding", paramLabel = "NAME", converter = EncodingName.class)
    private @Nullable Charset encoding;

    public FindCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        if (Stream.of(replace != null, csv, json).filter(given -> given).count() > 1) {
            throw new Refusal(WORDS.text("find.oneOutput"));
        }
        Expression expression = options.parse(pattern);
        Optional<Replacement> replacement = Optional.ofNullable(replace).map(source -> read(source, expression));
        Matcher matcher = new Matcher(expression, Mode.SEARCH, Budget.unlimited());
        MatchesInText found = MatchesInText.of(
                matcher, streams.read(file, Optional.ofNullable(encoding)).text());
        if (replacement.isPresent()) {
            Printer warnings = new Printer(streams.err(), false);
            replacement.get().traps().stream()
                    .map(Replacement.Trap::words)
                    .distinct()
                    .forEach(warnings::line);
            write(ReplacedText.of(found, replacement.get(), Budget.unlimited()).text());
        } else {
            print(MatchTable.of(
                    found, LineStarts.of(found.text()), expression.syntax().groupNames()));
        }
        if (found.stop().isPresent()) {
            throw new Refusal(WORDS.text(
                    "find.stopped", found.matches().size(), found.stop().get().getMessage()));
        }
        return found.matches().isEmpty() ? Exit.NO : Exit.YES;
    }

    private void print(MatchTable table) throws IOException {
        if (csv) {
            write(table.csv());
        } else if (json) {
            write(table.json() + System.lineSeparator());
        } else {
            Printer out = printer();
            table.entries()
                    .forEach(entry -> out.line(Sentence.plain(entry.line() + ":" + entry.column() + ":")
                            .then(Sentence.code(entry.text()))));
        }
    }

    /** Writes a text exactly. For a terminal, control characters are made visible, so that they cannot act on it. */
    private void write(String text) throws IOException {
        if (streams.showsColour()) {
            text.lines().forEach(printer()::verbatim);
        } else {
            streams.out().write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Replacement read(String source, Expression expression) {
        try {
            return Flavors.replacement(source, expression.syntax());
        } catch (ReplacementException bad) {
            throw new Refusal(WORDS.text(
                    "find.replacement",
                    source.codePointCount(0, bad.span().start()) + 1,
                    String.valueOf(bad.getMessage())));
        }
    }
}
