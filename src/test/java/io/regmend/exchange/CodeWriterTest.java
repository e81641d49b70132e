package io.regmend.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.regmend.derive.Mode;
import io.regmend.repair.Problem;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.StringLiteral;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

        assertThat(run("A.java", java + "}}", javaCommand(), "-Dfile.encoding=UTF-8"))
                .isEqualTo(verdicts);
        assertThat(run("a.py", python.toString(), "python3")).isEqualTo(verdicts);
        assertThat(run("a.js", node.toString(), "node")).isEqualTo(verdicts);
    }

    @Test
    void theJUnitTestCompilesAndFailsOnlyWhereThePatternDoes() throws IOException, InterruptedException {
        String test = CodeWriter.junitTest(
                new Problem(AWKWARD, Dialect.JAVA.withFlags("i"), Mode.WHOLE_TEXT, List.of(MATCHING), List.of("x")));
        String main = "public static void main(String[] a) { PatternTest t = new PatternTest(); t.shouldMatch();"
                + " try { t.shouldNotMatch(); } catch (AssertionError e) { System.out.print(\"x matches\"); } } }";

        assertThat(run(
                        "PatternTest.java",
                        test.substring(0, test.lastIndexOf('}')) + main,
                        javaCommand(),
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path")))
                .isEqualTo("x matches");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            "\\\\d+\\"\\n"                               # \\d+"\\n  # `` # ``
            "a" + "b";                                   # ab        # `` # ``
            r'\\d+\\''                                   # \\d+\\'   # `` # python
            /[/]\\/x/gi                                  # [/]\\/x   # gi # javascript
            Pattern.compile("a", Pattern.DOTALL)         # a         # s  # java
            re.compile(r"a", re.I | re.VERBOSE)          # a         # ix # python
            new RegExp('\\\\w', 'mu')                    # \\w       # mu # javascript
            """)
    void aPastedLiteralIsUnwrapped(String code, String pattern, String flags, String language) {
        assertThat(StringLiteral.in(code)).contains(new StringLiteral(pattern, flags, language));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"[^\"]*\"", "/a/b/", "/api/users", "red", "\"", "''"})
    void aPatternAboutQuotesOrSlashesIsNoLiteral(String pattern) {
        assertThat(StringLiteral.in(pattern)).isEmpty();
    }

    private static String javaCommand() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private String run(String name, String code, String... command) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve(name), code);
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(file.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            assumeTrue(false, command[0] + " is not installed");
            throw absent;
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }
}
