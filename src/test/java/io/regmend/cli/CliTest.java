package io.regmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.Main;
import io.regmend.cli.io.Streams;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import io.regmend.workspace.Opening;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final String REQUEST = "{\"op\":\"match\",\"pattern\":\"é\",\"input\":\"ü\"}\n";

    @Test
    void withNoArgumentsTheWindowOpensOnTheWorkedExample() {
        assertThat(Run.of()).isEqualTo(new Run(0, "", "", List.of(Document.WORKED_EXAMPLE)));
    }

    @Test
    void theOptionsDescribeTheDocument() {
        Run run = Run.of(
                "--pattern fix --accept a -5 --reject b --accept --c --flags i --search --alphabet ab".split(" "));

        Dialect dialect = Dialects.JAVA.withFlags("i").withAlphabet("ab");
        assertThat(run.opened())
                .containsExactly(new Document("fix", dialect, Mode.SEARCH, List.of("a", "-5", "--c"), List.of("b")));
    }

    @Test
    void aFlavorAloneOpensAnExampleInThatFlavor() {
        Document document = Run.of("--flavor", "Textbook").opened().get(0);

        assertThat(document.pattern()).isEqualTo("(xy+x)*");
        assertThat(document.dialect()).isEqualTo(Dialects.TEXTBOOK);
    }

    @Test
    void theWindowTakesAPatternThatIsBrokenOrMissing() {
        assertThat(Run.of("--pattern", "(a").opened().get(0).pattern()).isEqualTo("(a");
        assertThat(Run.of("--accept", "").opened())
                .containsExactly(new Document("", Dialects.JAVA, Mode.WHOLE_TEXT, List.of(""), List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            debgu a b                     | "debgu" is not a subcommand. Use one of: debug, fix, test, find, graph, compare,
            --patern a                    | There is no option --patern.
            debug --serch a b             | There is no option --serch.
            fix a --accept b --rejct c    | There is no option --rejct.
            grade --color marks.csv       | There is no option --color.
            find a --cvs                  | There is no option --cvs.
            debug a b c                   | "c" is one argument too many.
            debug a                       | TEXT
            --search debug a a            | Put the subcommand first: --search stands before debug.
            debug a a --flavor klingon    | "klingon" is not one of: java21, java, javascript, python, pcre, go, textbook.
            fix a --accept b --count 0    | "0" is not a whole number from 1
            fix a --accept b --budget 1s  | "1s" is not a whole number from 1
            fix a --accept                | The option --accept needs a text after it.
            fix a                         | A fix needs examples.
            help nothing                  | nothing
            --flags q                     | imsxuUd
            """)
    void aSlipInTheArgumentsIsNamed(String arguments, String message) {
        Run run = Run.of(arguments.split(" "));

        assertThat(run.err()).startsWith("regmend: ").contains(message).doesNotContain("Exception");
        assertThat(run).isEqualTo(new Run(2, "", run.err(), List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "--help, Subcommands:",
        "-h, --pattern=PATTERN",
        "--version, Regmend",
        "debug -h, Usage: regmend debug",
        "fix --help, (default: 2000)",
        "help batch, Usage: regmend batch"
    })
    void helpGoesToStandardOutput(String arguments, String expected) {
        Run run = Run.of(arguments.split(" "));

        assertThat(run.out()).contains(expected);
        assertThat(run).isEqualTo(new Run(0, run.out(), "", List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "-h", "-hello", "-V", "--x", "fix", "", "a=b", "\"a\"", "%s"})
    void aPatternOrATextMayLookLikeAnything(String both) {
        assertThat(Run.of("debug", both, both).exit()).isZero();
    }

    @Test
    void anAtSignDoesNotNameAFileOfArguments(@TempDir Path folder) throws IOException {
        String text = "@" + Files.writeString(folder.resolve("arguments"), "other");

        assertThat(Run.of("debug", "@.*", text).exit()).isZero();
    }

    @Test
    void aMissingDisplayPointsToTheSubcommands() {
        String err = failing(OutputStream.nullOutputStream(), document -> {
            throw new UnsupportedOperationException("Unable to open DISPLAY");
        });

        assertThat(err).hasLineCount(1).contains("no display", "subcommands");
    }

    @Test
    void anUnexpectedFailureIsOneLine() {
        String err = failing(OutputStream.nullOutputStream(), document -> {
            throw new IllegalStateException("broken");
        });

        assertThat(err).hasLineCount(1).contains("a fault of its own", "broken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch", "debug a a", "test a"})
    void aClosedPipeEndsQuietlyButAFullDiskIsReported(String arguments) {
        assertThat(failing(refusing("Broken pipe"), document -> {}, arguments.split(" ")))
                .isEmpty();
        assertThat(failing(refusing("No space left"), document -> {}, arguments.split(" ")))
                .hasLineCount(1)
                .contains("No space left");
    }

    @Test
    void theProgramRunsWithoutJavaFxAndWritesUtf8InAnyLocale() throws IOException, InterruptedException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("openjfx"))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(java, "-cp", classPath, Main.class.getName(), "batch");
        builder.environment().put("LC_ALL", "C");
        Process process = builder.redirectErrorStream(true).start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(REQUEST.getBytes(UTF_8));
        }

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("the text has ü");
        assertThat(process.waitFor()).isZero();
    }

    /** Gives what a run that must end in an error wrote to standard error. */
    private static String failing(OutputStream out, Consumer<Optional<Opening>> window, String... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(REQUEST.getBytes(UTF_8)), out, err, false);
        assertThat(new Cli(streams, window).run(arguments)).isEqualTo(2);
        return err.toString(UTF_8);
    }

    private static OutputStream refusing(String reason) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(reason);
            }
        };
    }
}
