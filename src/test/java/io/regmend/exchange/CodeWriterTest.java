package io.regmend.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.derive.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The code is run by the real compilers and engines. */
class CodeWriterTest {
    private static final String AWKWARD = "^\"a'/\\/\\\\\n\t\u00A0é😀\\d|x";
    private static final String MATCHING = "\"A'//\\\n\t\u00A0é😀7";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"WHOLE_TEXT,truefalse", "SEARCH,truetrue"})
    void theSnippetsJudgeAsRegmendDoes(Mode mode, String verdicts) throws IOException, InterruptedException {
        Problem problem = new Problem(AWKWARD, Dialect.JAVA.withFlags("im"), mode, List.of(), List.of());
        StringBuilder java =
                new StringBuilder("import java.util.regex.*; class A { public static void main(String[] a) {");
        StringBuilder python = new StringBuilder();
        StringBuilder node = new StringBuilder();
        for (String text : List.of(MATCHING, "y\nx")) {
            String literal = CodeWriter.JAVA.literal(new Problem(text, Dialect.JAVA, mode, List.of(), List.of()));
            java.append("{ String text = ")
                    .append(literal)
                    .append(";")
                    .append(CodeWriter.JAVA.snippet(problem))
                    .append("System.out.print(matches); }");
            python.append("text = ")
                    .append(literal)
                    .append("\n")
                    .append(CodeWriter.PYTHON.snippet(problem))
                    .append("print(str(matches).lower(), end='')\n");
            node.append("{ const text = ")
                    .append(literal)
                    .append(";")
                    .append(CodeWriter.JAVASCRIPT.snippet(problem))
                    .append("process.stdout.write('' + matches); }");
        }

        assertThat(Programs.run(folder, "A.java", java + "}}", Programs.JAVA, "-Dfile.encoding=UTF-8"))
                .isEqualTo(verdicts);
        assertThat(Programs.run(folder, "a.py", python.toString(), "python3")).isEqualTo(verdicts);
        assertThat(Programs.run(folder, "a.js", node.toString(), "node")).isEqualTo(verdicts);
    }

    @Test
    void theJUnitTestCompilesAndFailsOnlyWhereThePatternDoes() throws IOException, InterruptedException {
        String test = CodeWriter.junitTest(
                new Problem(AWKWARD, Dialect.JAVA.withFlags("i"), Mode.WHOLE_TEXT, List.of(MATCHING), List.of("x")));
        String main = "public static void main(String[] a) { PatternTest t = new PatternTest(); t.shouldMatch();"
                + " try { t.shouldNotMatch(); } catch (AssertionError e) { System.out.print(\"x matches\"); } } }";

        assertThat(Programs.run(
                        folder,
                        "PatternTest.java",
                        test.substring(0, test.lastIndexOf('}')) + main,
                        Programs.JAVA,
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path")))
                .isEqualTo("x matches");
    }

    @ParameterizedTest
    @EnumSource(CodeWriter.class)
    void aSnippetUnwrapsToWhatItWasWrittenFrom(CodeWriter writer) {
        Dialect dialect =
                new Dialect(writer.flavor(), Set.copyOf(writer.flavor().flags()), "");
        Problem problem = new Problem("^\\bit's \"(a)\\1\"$", dialect, Mode.SEARCH, List.of(), List.of());

        PastedCode code =
                PastedCode.in(writer.snippet(problem), Flavor.TEXTBOOK).orElseThrow();

        assertThat(code.pattern()).contains(problem.pattern());
        assertThat(code.dialect()).isEqualTo(dialect);
        assertThat(code.mode()).contains(Mode.SEARCH);
        assertThat(code.correction()).isEmpty();
    }
}
