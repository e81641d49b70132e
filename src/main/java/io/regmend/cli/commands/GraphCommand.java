package io.regmend.cli.commands;

import io.regmend.automata.Automaton;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.TransitionTable;
import io.regmend.automata.language.Alphabet;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.JflapFile;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.report.AlignedRows;
import io.regmend.cli.report.StateTable;
import io.regmend.cli.terminal.Printer;
import io.regmend.diagram.Diagram;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.drawing.DiagramSvg;
import io.regmend.exchange.drawing.GraphFormat;
import io.regmend.exchange.drawing.StepsInRows;
import io.regmend.exchange.jflap.JflapWriter;
import io.regmend.flavor.Flavors;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code regmend graph}: an automaton of the pattern as a picture or a table, or its railroad diagram. */
@Command(name = "graph")
public final class GraphCommand implements Callable<Integer> {
    private static final Messages WORDS = Messages.of("cli");
    private static final String STANDARD_OUTPUT = "-";

    /** Each {@link GraphFormat}, a JFLAP file, a plain table, and LaTeX. For a drawing, LaTeX means TikZ. */
    enum Format {
        SVG,
        DOT,
        TIKZ,
        JFLAP,
        TABLE,
        LATEX
    }

    private final Streams streams;

    @Parameters(index = "0", arity = "0..1", paramLabel = "PATTERN")
    private @Nullable String pattern;

    @Option(names = "--automaton", paramLabel = "FILE")
    private @Nullable String jflap;

    @Mixin
    private final GraphChoice choice = new GraphChoice();

    @Option(names = "--steps")
    private boolean steps;

    @Spec
    private CommandSpec spec = CommandSpec.create();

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
        if (pattern == null && jflap == null) {
            throw new MissingParameterException(
                    spec.commandLine(), spec.positionalParameters().get(0), WORDS.text("graph.noPattern"));
        } else if (pattern != null && jflap != null) {
            throw new Refusal(WORDS.text("graph.both"));
        }
        Optional<JflapFile> given = Optional.ofNullable(jflap).map(name -> JflapFile.read(name, streams));
        Optional<Automaton> drawn =
                given.flatMap(read -> read.content().drawn()).map(DrawnAutomaton::automaton);
        choice.check(drawn.isPresent(), steps);
        Expression expression = given.map(read -> expressionOf(read, drawn))
                .orElseGet(() -> options.parse(Objects.requireNonNull(pattern)));
        if (steps) {
            writeSteps(StepsInRows.of(choice.construction(expression, drawn)));
        } else if (choice.is(GraphChoice.Kind.PATTERN)) {
            write((choice.pattern(expression, drawn) + "\n").getBytes(StandardCharsets.UTF_8));
        } else if (choice.is(GraphChoice.Kind.DIAGRAM)) {
            if (chosenFormat() != Format.SVG) {
                throw new Refusal(WORDS.text("graph.onlySvg"));
            }
            write(DiagramSvg.of(Diagram.of(expression, Budget.unlimited())).getBytes(StandardCharsets.UTF_8));
        } else {
            draw(chosenFormat(), expression, choice.automaton(expression, drawn));
        }
        return Exit.YES;
    }

    /** The expression in a file. For a drawn automaton it is an empty one that only carries the flavor and alphabet. */
    private Expression expressionOf(JflapFile given, Optional<Automaton> drawn) {
        Dialect dialect = spec.commandLine().getParseResult().hasMatchedOption("--flavor")
                ? options.dialect()
                : Dialect.of(Flavors.FOR_THEORY);
        return drawn.map(
                        automaton -> Expression.parse("", dialect.withAlphabet(Alphabet.spelled(automaton.alphabet()))))
                .orElseGet(() -> PatternOptions.parse(given.pattern(dialect), dialect));
    }

    private void writeSteps(StepsInRows table) throws IOException {
        Format chosen = format == null && file.equals(STANDARD_OUTPUT) ? Format.TABLE : chosenFormat();
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        if (chosen == Format.TABLE) {
            Printer out = new Printer(content, false);
            AlignedRows.print(table.rows(), out);
            out.line(table.conclusion());
        } else if (chosen == Format.LATEX || chosen == Format.TIKZ) {
            content.writeBytes(table.latex().getBytes(StandardCharsets.UTF_8));
        } else {
            throw new Refusal(WORDS.text("graph.stepsFormat"));
        }
        write(content.toByteArray());
    }

    private void draw(Format chosen, Expression expression, Automaton automaton) throws IOException {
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
                    : (chosen == Format.LATEX ? GraphFormat.TIKZ : GraphFormat.valueOf(chosen.name())).write(drawing);
            content.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        }
        write(content.toByteArray());
        notes.forEach(new Printer(streams.err(), false)::line);
    }

    private void write(byte[] content) throws IOException {
        if (file.equals(STANDARD_OUTPUT)) {
            streams.out().write(content);
        } else {
            OutputFile.write(OutputFile.named(file), content);
        }
    }

    private Format chosenFormat() {
        if (format != null) {
            return format;
        } else if (file.equals(STANDARD_OUTPUT)) {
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
