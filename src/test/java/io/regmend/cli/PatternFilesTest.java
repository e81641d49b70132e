package io.regmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternFilesTest {
    /** Every sign that cmd, PowerShell or java.exe would change. */
    private static final String AWKWARD = "^(é|ж&<\"%PATH%\">).* !x!$";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "debug a",
                "fix --accept a b --count 1",
                "test",
                "graph",
                "compare a",
                "partial",
                "normalize",
                "explain",
                "lint"
            })
    void aFileStandsForThePatternWhereverTheOptionIs(String command) throws IOException {
        List<String> words = List.of(command.split(" "));
        List<String> typed = new ArrayList<>(words);
        typed.add(1, AWKWARD);
        Run expected = run(typed);
        assertThat(expected.exit()).isLessThan(2);
        for (int place : List.of(1, words.size())) {
            List<String> fromFile = new ArrayList<>(words);
            fromFile.addAll(place, List.of("--pattern-file", file(AWKWARD + "\n", "UTF-8")));
            assertThat(run(fromFile)).isEqualTo(expected);
        }
    }

    /** As Notepad saves it, and as the sign > does in the two kinds of PowerShell. */
    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true"})
    void theFileIsReadAsWindowsSavesIt(String encoding, boolean marked) throws IOException {
        String file = file((marked ? "\uFEFF" : "") + AWKWARD + " \r\n\r\n", encoding);
        assertThat(Run.of("--pattern-file", file).opened().get(0).pattern()).isEqualTo(AWKWARD + " ");
    }

    @Test
    void anEmptyFileIsRefusedAndASpaceAtTheEndIsNamed() throws IOException {
        Run empty = Run.of("debug", "--pattern-file", file("", "UTF-8"), "");
        assertThat(empty.exit()).isEqualTo(2);
        assertThat(empty.err()).contains("is empty");
        assertThat(Run.of("debug", "--pattern-file", file("\n", "UTF-8"), "").exit())
                .isZero();

        Run spaced = Run.of("debug", "--pattern-file", file("a \r\n", "UTF-8"), "a ");
        assertThat(spaced.exit()).isZero();
        assertThat(spaced.err()).contains("ends in white space");
    }

    @Test
    void aVerbosePatternKeepsItsLines() throws IOException {
        assertThat(Run.of("--pattern-file=" + file("\r\na # one\r\nb\r\n", "UTF-8"))
                        .opened()
                        .get(0)
                        .pattern())
                .isEqualTo("a # one\nb");
    }

    @Test
    void compareTakesTwoGradeItsTargetAndBatchItsUsualPattern() throws IOException {
        String plus = file("a+", "UTF-8");
        assertThat(Run.of("compare", "--pattern-file", plus, "--pattern-file", file("a*", "UTF-8"))
                        .out())
                .contains("Only the second matches: the empty text");
        assertThat(piped("name,answer\nAda,aa*\n", "grade", "--pattern-file", plus, "-")
                        .out())
                .contains("Ada,aa*,correct");
        String requests = "{'op':'match','input':'aa'}\n{'op':'match','pattern':'b','input':'aa'}".replace('\'', '"');
        assertThat(piped(requests, "batch", "--pattern-file", plus)
                        .out()
                        .lines()
                        .map(line -> line.contains("\"matches\":true")))
                .containsExactly(true, false);
    }

    @Test
    void whatLooksLikeAFileOrTheOptionStaysText() throws IOException {
        assertThat(Run.of("debug", "-", "-").exit()).isZero();
        assertThat(Run.of("debug", "@x", "@x").exit()).isZero();
        assertThat(Run.of("debug", "--", "--pattern-file", "--pattern-file").exit())
                .isZero();
        assertThat(Run.of("fix", "[a-z-]+", "--accept", "--pattern-file").out()).contains("already passes");
        assertThat(piped("a.regmend", "test", "--pattern-file", file("a.regmend", "UTF-8"))
                        .exit())
                .isZero();
    }

    @Test
    void standardInputServesOnce() {
        assertThat(piped("a|b\n", "debug", "--pattern-file", "-", "b").exit()).isZero();
        Run twice = piped("a|b\n", "test", "--pattern-file", "-");
        assertThat(twice.exit()).isEqualTo(2);
        assertThat(twice.err()).contains("one file only");
    }

    @Test
    void aPatternIsGivenOnce() throws IOException {
        String file = file("a", "UTF-8");
        assertThat(Run.of("lint", "--pattern-file", file, "--pattern-file", file)
                        .err())
                .contains("given too often");
        assertThat(Run.of("--pattern", "a", "--pattern-file", file).err()).contains("not both");
        assertThat(Run.of("lint", "--pattern-file", "missing.txt").err()).contains("There is no file");
    }

    private static Run run(List<String> arguments) {
        return piped("a\n", arguments.toArray(String[]::new));
    }

    private static Run piped(String input, String... arguments) {
        return Run.of(input.getBytes(UTF_8), false, arguments);
    }

    private String file(String text, String encoding) throws IOException {
        return Files.write(Files.createTempFile(folder, "pattern", ".txt"), text.getBytes(encoding))
                .toString();
    }
}
