package io.regmend.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestCommandTest {
    private static final String LINES = "ab\nxb\n\na\nay\n";

    @Test
    void aFailureHasItsLineCaretAndColumn() {
        Run run = run("😀b\n😀x\n", ".b");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).startsWith("""
                   1  match       😀b
                   2  mismatch    😀x
                                    ^
                                  Column 2: After\
                """);
    }

    @Test
    void theSummaryPutsTheWorstLabelFirst() {
        assertThat(run(LINES, "ab --summary").out()).isEqualTo("""
                3 of 4 lines fail.
                  2 lines at b (label 2)
                  1 line at a (label 1)
                labels   ab
                         1
                          2
                Empty lines skipped: 1 (--keep-empty tests them).
                """);
        assertThat(run(LINES, "ab --failures").out())
                .startsWith("   2  mismatch")
                .endsWith(run(LINES, "ab --summary").out());
    }

    @ParameterizedTest
    @CsvSource({
        "ab --count, 1, 1",
        "ab --count --failures, 3, 1",
        "ab --count --failures --keep-empty, 4, 1",
        ".+ - --count, 4, 0",
        ".+ --count --keep-empty, 4, 1",
        "B --count --search --flags i, 2, 1",
        "ab --quiet, '', 1",
        ".+ --quiet, '', 0"
    })
    void theShortFormsAgreeWithTheExitCode(String arguments, String printed, int exit) {
        assertThat(run(LINES, arguments))
                .isEqualTo(new Run(exit, printed.isEmpty() ? "" : printed + "\n", "", List.of()));
    }

    @Test
    void recordsHaveFiveFields() {
        assertThat(run("ab\na\n\nx\t\\\033\n", "a[bc]|y --tsv").out()).isEqualTo("""
                1\tmatch\t\t\tab
                2\tincomplete\t2\t2\ta
                4\tmismatch\t1\t1,3\tx\\t\\\\\\u001B
                """);
        assertThat(run("😀 b\n", "b --tsv --search").out()).isEqualTo("1\tmatch\t3\t\t😀 b\n");
    }

    @Test
    void aSearchMarksEveryMatch() {
        assertThat(run("a 12 b 3", "\\d+ --search").out()).startsWith("""
                   1  match       a 12 b 3
                                    ^^   ^
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {".*", "x", ". --search", ".* --tsv", "x --tsv"})
    void aLineCannotSendCommandsToTheTerminal(String arguments) {
        assertThat(run("\033[2J\u009b2J\007\n", arguments).out())
                .contains("001B")
                .doesNotContain("\033", "\u009b", "\007");
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000_001, 41_000_000})
    void aLinePastALimitIsNamedAndTheRestGoOn(int length) {
        Run run = run("a\n" + "a".repeat(length) + "\r\na", "a+ --tsv");

        assertThat(run.out()).isEqualTo("1\tmatch\t\t\ta\n2\terror\t\t\t\n3\tmatch\t\t\ta\n");
        assertThat(run.err()).startsWith("regmend: Line 2: ").contains("10,000,000");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void aGuessAtTheEncodingIsAnnounced() {
        byte[] file = "cafe\ncafé\n".getBytes(ISO_8859_1);
        Run guessed = Run.of(file, false, "test", "caf[eé]", "--count");

        assertThat(guessed.err()).hasLineCount(1).contains("Line 2", "Windows-1252", "--encoding");
        assertThat(guessed).isEqualTo(new Run(0, "2\n", guessed.err(), List.of()));
        assertThat(Run.of(file, false, "test", "caf[eé]", "--count", "--encoding", "cp1252"))
                .isEqualTo(new Run(0, "2\n", "", List.of()));
    }

    @Test
    void aFileReadsLikeStandardInput(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lines.txt"), LINES.replace("\n", "\r\n"), UTF_16);

        assertThat(Run.of("test", "ab", file.toString())).isEqualTo(run(LINES, "ab"));
    }

    @ParameterizedTest
    @CsvSource({"missing, There is no file", "., is a folder", "binary, is not text"})
    void whatIsNoTextFileIsRefused(String name, String message, @TempDir Path folder) throws IOException {
        Files.write(folder.resolve("binary"), new byte[] {1, 2, 0, 0});
        Run run = Run.of("test", "a", folder.resolve(name).toString());

        assertThat(run.err()).hasLineCount(1).contains(message);
        assertThat(run).isEqualTo(new Run(2, "", run.err(), List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "a --tsv --count, only one of",
        "a --encoding utf-32, not an encoding",
        "a --encoding ?, not an encoding"
    })
    void aSlipInTheOptionsIsNamed(String arguments, String message) {
        Run run = run(LINES, arguments);

        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab\n", "ab\r"})
    void eachVerdictIsOutBeforeTheNextLineIsAwaited(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream trickle = new ByteArrayInputStream(line.repeat(3).getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                assertThat(out.toString(UTF_8).lines()).hasSize(pos / line.length());
                return super.read(into, offset, 1);
            }
        };

        assertThat(new Cli(new Streams(trickle, out, out, false), document -> {}).run("test", "ab", "--tsv"))
                .isZero();
        assertThat(out.toString(UTF_8)).hasLineCount(3);
    }

    private static Run run(String input, String arguments) {
        return Run.of(input.getBytes(UTF_8), false, ("test " + arguments).split(" "));
    }
}
