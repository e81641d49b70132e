package io.regmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code graph} and {@code compare}, for people and in a batch. */
class AutomataCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.svg, <svg", "a.DOT, digraph", "a.gv, digraph", "a.tex, tikzpicture", "a.txt, stands for"})
    void theSuffixTellsTheFormat(String name, String content) throws IOException {
        Run run = Run.of("graph", "ab*", "-o", folder.resolve(name).toString());

        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(Files.readString(folder.resolve(name))).contains(content);
    }

    @Test
    void theFigureGoesToStandardOutputAndItsNotesDoNot() {
        Run run = Run.of("graph", "a(?=b)");

        assertThat(run.out()).startsWith("<?xml").endsWith("</svg>\n");
        assertThat(run.err()).contains("guard");
    }

    @ParameterizedTest
    @CsvSource({"a.png, a, does not tell the format", "a.svg, (a, never closed", "a.svg, a(?=b), lookaround"})
    void aRefusalWritesNoFile(String name, String pattern, String message) {
        Run run = Run.of(
                "graph", pattern, "--kind", "dfa", "-o", folder.resolve(name).toString());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyADfaCanBeCompleted() {
        assertThat(Run.of("graph", "a", "--complete").err()).contains("Only a DFA can be completed");
        assertThat(Run.of("graph", "a", "--complete", "--kind", "dfa", "--format", "table")
                        .out())
                .contains("∅");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a+     ; aa*    ; 0 ; match the same texts
            a+     ; a*     ; 1 ; Only the second matches: the empty text
            a\\t?  ; a      ; 1 ; Only the first matches: a⇥
            (a     ; a      ; 2 ; In the first pattern: This ( is never closed
            a      ; (a     ; 2 ; In the second pattern: This ( is never closed
            a      ; (a)\\1 ; 2 ; In the second pattern: The backreference
            """)
    void aComparisonExitsAsGrepDoes(String first, String second, int exit, String message) {
        Run run = Run.of("compare", first, second);

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(exit == 2 ? run.err() : run.out()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'op':'automaton','kind':'fragments','pattern':'a(?=b)' ; 'guard':'(?=b)'
            'op':'automaton','kind':'fragments','pattern':'a(?=b)' ; 'exact':false
            'op':'automaton','kind':'dfa','pattern':'😀(?=b)'      ; 'span':[1,6]
            'op':'automaton','kind':'dfa','pattern':'a(?=b)'       ; 'kind':'unsupported'
            'op':'automaton','pattern':'a'                         ; 'kind':'request'
            'op':'compare','pattern':'a','other':'😀😀('           ; 'span':[2,3],'field':'other'
            'op':'compare','pattern':'a(?=b)','other':'a'          ; 'span':[1,6],'field':'pattern'
            'op':'compare','pattern':'a','other':'a+','mode':'search' ; 'equal':true
            """)
    void aBatchAnswersForAutomata(String request, String part) {
        byte[] line = ("{" + request.replace('\'', '"') + "}").getBytes(UTF_8);

        assertThat(Run.of(line, false, "batch").out()).contains(part.replace('\'', '"'));
    }

    @Test
    void aJflapFileIsComparedDrawnAndEliminated() {
        String even = Samples.file("even.jff").toString();

        assertThat(Run.of("compare", "--automaton", even, "(0|10*1)*").exit()).isZero();
        assertThat(Run.of("compare", "--automaton", even, "0*").out()).contains("even.jff matches: 11");
        assertThat(Run.of("graph", "--automaton", even, "--format", "table").out())
                .contains("→*even  q3    odd");
        assertThat(Run.of("graph", "--automaton", even, "--kind", "pattern", "--from", "minimal", "--order", "odd")
                        .out())
                .isEqualTo("(0+10*1)*\n");
        assertThat(Run.of("graph", "--automaton", even, "--kind", "pattern", "--order", "q9")
                        .err())
                .contains("There is no state q9. The states are {even,odd,q2,q3}.");
    }

    @Test
    void aFolderOfJflapFilesIsGraded(@TempDir Path answers) throws IOException {
        String even = Files.readString(Samples.file("even.jff"));
        Files.writeString(answers.resolve("a.jff"), even);
        Files.writeString(
                Files.createDirectory(answers.resolve("b")).resolve("task.JFF"),
                even.replace("<y>230</y><final/>", "<y>230</y>"));
        Files.writeString(answers.resolve("c.jff"), "<structure>");

        List<String> rows = Run.of("grade", "--target", "(0|10*1)*", answers.toString())
                .out()
                .lines()
                .toList();

        assertThat(rows.get(1)).startsWith("a,").contains(",correct,");
        assertThat(rows.get(2))
                .startsWith("b/task,")
                .contains(",wrong,0,", "The run ends in “q3”, which does not accept.");
        assertThat(rows.get(3)).startsWith("c,,invalid,").contains("is not XML");
    }

    @Test
    void stepsAsLatexKeepTheTextAsText() {
        assertThat(Run.of("graph", "%&", "--kind", "thompson", "--steps", "--format", "latex")
                        .out())
                .contains("\\begin{tabular}", "\\texttt{{\\char37}{\\char38}}")
                .matches("\\p{ASCII}*");
    }

    @Test
    void noLengthInAWideTikzFigureIsTooLargeForTex() {
        String figure = Run.of("graph", "(a{300})*", "--format", "tikz").out();

        assertThat(java.util.regex.Pattern.compile("\\((-?[\\d.]+),")
                        .matcher(figure)
                        .results()
                        .map(x -> Math.abs(Double.parseDouble(x.group(1)))))
                .isNotEmpty()
                .allMatch(x -> x < 2_000);
        assertThat(figure.split("circle\\[radius=22", -1).length).isGreaterThan(301);
    }
}
