package io.regmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
