package io.regmend.cli.commands;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.TransitionTable;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.report.StateTable;
import io.regmend.cli.terminal.Printer;
import io.regmend.diagram.Diagram;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.drawing.DiagramSvg;
import io.regmend.exchange.drawing.GraphFormat;
import io.regmend.exchange.jflap.JflapWriter;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code regmend graph}: an automaton of the pattern as a picture or a table, or its railroad diagram. */
@Command(name = "graph")
public final class GraphCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private static final String STANDARD_OUTPUT = "-";

    /** Each {@link GraphFormat}, JFLAP's, and the table. */
    enum Format {
        SVG,
        DOT,
        TIKZ,
        JFLAP,
        TABLE
    }

    /** Each {@link AutomatonKind}, and the railroad diagram. */
    enum Kind {
        FRAGMENTS,
        DERIVATIVES,
        DFA,
        MINIMAL,
        DIAGRAM
    }

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "PATTERN")
    private String pattern = "";

    @Option(names = "--kind", paramLabel = "KIND")
    private Kind drawn = Kind.FRAGMENTS;

    @Option(names = "--complete")
    private boolean complete;

    @Option(names = "--format", paramLabel = "FORMAT")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE")
    private String file = STANDARD_OUTPUT;

    @Mixin
    private final PatternOptions options = new PatternOptions();

    public GraphCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Format chosen = format == null ? formatOfFile() : format;
        if (complete
                && (drawn == Kind.DIAGRAM
                        || !AutomatonKind.valueOf(drawn.name()).isDeterministic())) {
            throw new Refusal(WORDS.text("graph.notDeterministic"));
        }
        Expression expression = options.parse(pattern);
        if (drawn == Kind.DIAGRAM) {
            if (chosen != Format.SVG) {
                throw new Refusal(WORDS.text("graph.onlySvg"));
            }
            write(DiagramSvg.of(Diagram.of(expression, Budget.unlimited())).getBytes(StandardCharsets.UTF_8));
            return Exit.YES;
        }
        Automaton automaton = AutomatonKind.valueOf(drawn.name()).build(expression, complete, Budget.unlimited());
        List<Sentence> notes = new ArrayList<>(automaton.notes());
        if (options.mode() == Mode.SEARCH) {
            notes.add(WORDS.sentence("graph.wholeTexts"));
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        if (chosen == Format.TABLE) {
            new StateTable(TransitionTable.of(automaton)).print(new Printer(content, false));
        } else {
            Drawing drawing = Drawing.of(automaton, Set.of(), Budget.unlimited());
            drawing.note().ifPresent(note -> notes.add(WORDS.sentence("graph.part", note)));
            String text = chosen == Format.JFLAP
                    ? JflapWriter.automaton(expression, automaton, drawing)
                    : GraphFormat.valueOf(chosen.name()).write(drawing);
            content.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        }
        write(content.toByteArray());
        notes.forEach(new Printer(streams.err(), false)::line);
        return Exit.YES;
    }

    private void write(byte[] content) throws IOException {
        if (file.equals(STANDARD_OUTPUT)) {
            streams.out().write(content);
        } else {
            OutputFile.write(OutputFile.named(file), content);
        }
    }

    private Format formatOfFile() {
        if (file.equals(STANDARD_OUTPUT)) {
            return Format.SVG;
        }
        if (file.toLowerCase(Locale.ROOT).endsWith(".txt")) {
            return Format.TABLE;
        }
        if (file.toLowerCase(Locale.ROOT).endsWith(".jff")) {
            return Format.JFLAP;
        }
        return GraphFormat.ofFile(file)
                .map(known -> Format.valueOf(known.name()))
                .orElseThrow(() -> new Refusal(WORDS.text("graph.noFormat", file)));
    }
}
