package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.flavor.go.GoFlavor;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.match.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.testing.Dialects;
import io.regmend.testing.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The code is run by the real compilers and engines. */
class CodeWriterTest {
    private static final String AWKWARD = "^\"a'/\\/\\\\\n\t\u00A0é😀\\d|x";
    private static final String MATCHING = "\"A'//\\\n\t\u00A0é😀7";

    private static final CodeWriter JAVA = JavaFlavor.JAVA.host().writer();
    private static final CodeWriter PYTHON = PythonFlavor.PYTHON.host().writer();
    private static final CodeWriter JAVASCRIPT =
            JavaScriptFlavor.JAVASCRIPT.host().writer();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"WHOLE_TEXT,truefalse", "SEARCH,truetrue"})
    void theSnippetsJudgeAsRegmendDoes(Mode mode, String verdicts) throws IOException, InterruptedException {
        Problem problem = new Problem(AWKWARD, Dialects.JAVA.withFlags("im"), mode, List.of(), List.of());
        StringBuilder java =
                new StringBuilder("import java.util.regex.*; class A { public static void main(String[] a) {");
        StringBuilder python = new StringBuilder();
        StringBuilder node = new StringBuilder();
        for (String text : List.of(MATCHING, "y\nx")) {
            String literal = JAVA.literal(new Problem(text, Dialects.JAVA, mode, List.of(), List.of()).use());
            java.append("{ String text = ")
                    .append(literal)
                    .append(";")
                    .append(JAVA.snippet(problem.use()))
                    .append("System.out.print(matches); }");
            python.append("text = ")
                    .append(literal)
                    .append("\n")
                    .append(PYTHON.snippet(problem.use()))
                    .append("print(str(matches).lower(), end='')\n");
            node.append("{ const text = ")
                    .append(literal)
                    .append(";")
                    .append(JAVASCRIPT.snippet(problem.use()))
                    .append("process.stdout.write('' + matches); }");
        }

        assertThat(Programs.run(folder, "A.java", java + "}}", Programs.JAVA, "-Dfile.encoding=UTF-8"))
                .isEqualTo(verdicts);
        assertThat(Programs.run(folder, "a.py", python.toString(), "python3")).isEqualTo(verdicts);
        assertThat(Programs.run(folder, "a.js", node.toString(), "node")).isEqualTo(verdicts);
    }

    @ParameterizedTest
    @CsvSource({"WHOLE_TEXT,truefalse", "SEARCH,truetrue"})
    void soDoThoseOfGoAndPhp(Mode mode, String verdicts) throws IOException, InterruptedException {
        StringBuilder go = new StringBuilder("package main\nimport (\"fmt\"; \"regexp\")\nfunc main() {\n");
        StringBuilder php = new StringBuilder("<?php\n");
        for (String text : List.of(MATCHING, "y\nx")) {
            String literal = JAVA.literal(new Problem(text, Dialects.JAVA, mode, List.of(), List.of()).use());
            go.append("{\ntext := ")
                    .append(literal)
                    .append("\n")
                    .append(snippet(Dialects.GO, mode))
                    .append("fmt.Print(matches)\n}\n");
            php.append("$text = base64_decode('")
                    .append(Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8)))
                    .append("');\n")
                    .append(snippet(Dialects.PCRE, mode))
                    .append("var_export($matches);\n");
        }

        assertThat(Programs.run(folder, "a.go", go + "}", "go", "run")).isEqualTo(verdicts);
        assertThat(Programs.run(folder, "a.php", php.toString(), "php")).isEqualTo(verdicts);
    }

    private static String snippet(Dialect dialect, Mode mode) {
        return Flavors.hostFor(dialect.flavor())
                .writer()
                .snippet(new Problem(AWKWARD + "|`~#", dialect.withFlags("im"), mode, List.of(), List.of()).use());
    }

    @Test
    void theJUnitTestCompilesAndFailsOnlyWhereThePatternDoes() throws IOException, InterruptedException {
        String test = JAVA.junitTest()
                .orElseThrow()
                .apply(new Problem(
                                AWKWARD, Dialects.JAVA.withFlags("i"), Mode.WHOLE_TEXT, List.of(MATCHING), List.of("x"))
                        .use());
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
    @MethodSource("io.regmend.flavor.Flavors#hosts")
    void aSnippetUnwrapsToWhatItWasWrittenFrom(HostLanguage language) {
        Dialect dialect = new Dialect(
                language.flavor(),
                language.flavor().flags().stream()
                        .filter(flag -> flag != Flag.UNICODE_SETS)
                        .collect(Collectors.toSet()),
                "");
        Problem problem = new Problem("^\\bit's \"(a)\\w\"$", dialect, Mode.SEARCH, List.of(), List.of());

        PastedCode code = PastedCode.in(language.writer().snippet(problem.use()), TextbookFlavor.TEXTBOOK)
                .orElseThrow();

        // Go has flags only inside the pattern.
        boolean inline = language.flavor() == GoFlavor.GO;
        assertThat(code.pattern()).contains((inline ? "(?imsU)" : "") + problem.pattern());
        assertThat(code.dialect()).isEqualTo(inline ? Dialects.GO : dialect);
        assertThat(code.mode()).contains(Mode.SEARCH);
        assertThat(code.correction()).isEmpty();
    }
}
