package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.StringPiece;
import io.regmend.testing.Programs;
import io.regmend.testing.Seeded;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random literals are decoded, or refused, just as javac, python3 and node do it. */
class StringAgreementTest {
    private static final int CASES = Seeded.cases(1500);
    private static final String REFUSED = "refused";

    /** Separated by bars. A percent sign is a backslash, which this file could not put before every u. */
    private static final String COMMON =
            "a|b|1|7|8|0|n|u|x|é|😀| |  |\t|+|.|%%|%%|%b|%t|%n|%f|%r|%v|%a|%s|%d|%.|%/|%'|%\"|%0|%1|%12"
                    + "|%101|%377|%400|%777|%8|%x41|%x4|%u0041|%u00e9|%u12|%\n|%é";

    private static final String LINES = "|\n|\n  |\n    |\n\t| \n|\r\n|\n\n|% \n";

    private final Random random = Seeded.random();

    @TempDir
    Path folder;

    @Test
    void javaStringsAndTextBlocks() throws IOException {
        String plain =
                "a|b|1|7|8|0|n|é|😀| |  |\t|'|%%|%b|%t|%n|%f|%r|%s|%'|%\"|%0|%1|%12|%377|%400|%u0041|%uu00e9|%u0020"
                        + "|%u005cn|%u005c%u005ca|%%u0041";
        List<String> literals = Stream.of(
                        literals(List.of(""), "\"", "\"", COMMON + "|%u000a"),
                        literals(List.of(""), "\"", "\"", plain),
                        literals(
                                List.of("\"\"\"\n", "\"\"\" \n   ", "\"\"\"\r\n\t"),
                                "",
                                "\"\"\"",
                                plain + LINES + LINES + "|\"a|%\n|%\n  |%u000a"))
                .flatMap(List::stream)
                .toList();

        assertAgreement(JavaFlavor.JAVA, literals, compiled(literals));
    }

    @Test
    void pythonStringsAndBytes() throws IOException, InterruptedException {
        List<String> prefixes = List.of("", "", "r", "R", "u", "b", "rb", "Br", "f", "rf", "fR");
        String parts = COMMON + "|{{|}}|{3}a|{2,}a|{1,20}a|{,3}a|{03}a|a}a|%U0001F600|%U00110000|%N{DIGIT ONE}|%Na";
        List<String> literals = Stream.of(
                        literals(prefixes, "\"", "\"", parts + "|'"),
                        literals(prefixes, "'''", "'''", parts + LINES + "|\"|'a"))
                .flatMap(List::stream)
                // In a raw f-string, the name is a field.
                .filter(literal -> !literal.matches("(?is)(rf|fr).*DIGIT.*"))
                .toList();

        assertAgreement(PythonFlavor.PYTHON, literals, run(literals, "a.py", "python3", """
                import pathlib, warnings
                warnings.simplefilter("ignore")
                for line in pathlib.Path(__file__).with_name("literals").read_text().split():
                    try:
                        value = eval(bytes.fromhex(line).decode())
                        text = value.decode("latin-1") if isinstance(value, bytes) else value
                        print(text.encode("utf-16-be", "surrogatepass").hex())
                    except SyntaxError:
                        print("refused")
                """));
    }

    @Test
    void javaScriptStringsAndTemplates() throws IOException, InterruptedException {
        String parts = COMMON + "|%u{1F600}|%u{110000}|%u{}|%9|%`|%${|$a|%😀|%\u2028";
        List<String> literals = Stream.of(
                        literals(List.of(""), "'", "'", parts + "|\""),
                        literals(List.of("", "String.raw"), "`", "`", parts + LINES))
                .flatMap(List::stream)
                .toList();

        assertAgreement(JavaScriptFlavor.JAVASCRIPT, literals, run(literals, "a.js", "node", """
                for (const line of require("fs").readFileSync(__dirname + "/literals", "utf8").split("\\n")) {
                    try {
                        const value = (0, eval)(Buffer.from(line, "hex").toString());
                        console.log(Buffer.from(value, "utf16le").swap16().toString("hex"));
                    } catch (error) {
                        console.log("refused");
                    }
                }
                """));
    }

    private List<String> literals(List<String> prefixes, String open, String close, String parts) {
        List<String> all = List.of(parts.replace('%', '\\').split("\\|", -1));
        return Stream.generate(() -> random.ints(random.nextInt(8), 0, all.size())
                        .mapToObj(all::get)
                        .collect(Collectors.joining("", prefixes.get(random.nextInt(prefixes.size())) + open, close)))
                .limit(CASES)
                .toList();
    }

    private List<String> run(List<String> literals, String name, String command, String program)
            throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("literals"),
                literals.stream()
                        .map(literal -> HexFormat.of().formatHex(literal.getBytes(StandardCharsets.UTF_8)))
                        .collect(Collectors.joining("\n")));
        return Programs.run(folder, name, program, command).lines().toList();
    }

    private static void assertAgreement(Flavor flavor, List<String> literals, List<String> values) {
        HostLanguage language = HostLanguage.of(flavor).orElseThrow();
        assertThat(values).hasSameSizeAs(literals).contains(REFUSED);
        assertThat(values.stream().filter(REFUSED::equals).count()).isLessThan(values.size() / 2);
        assertThat(IntStream.range(0, literals.size())
                        .filter(at -> !decoded(literals.get(at), language).equals(values.get(at)))
                        .mapToObj(at -> literals.get(at) + " is " + values.get(at) + ", not "
                                + decoded(literals.get(at), language))
                        .limit(10))
                .isEmpty();
    }

    private static String decoded(String literal, HostLanguage language) {
        return language.literal(literal, 0, false)
                .filter(token -> token.text().equals(literal)
                        && token.pieces().stream()
                                .noneMatch(piece -> piece.kind().isRefused()))
                .map(token ->
                        hex(token.pieces().stream().map(StringPiece::value).collect(Collectors.joining())))
                .orElse(REFUSED);
    }

    /** Each literal is in a file of its own, so that an error in one leaves the others alone. */
    private static List<String> compiled(List<String> literals) throws IOException {
        List<JavaFileObject> sources = IntStream.range(0, literals.size())
                .mapToObj(at -> source("A" + at, literals.get(at)))
                .toList();
        Set<URI> refused = new HashSet<>();
        DiagnosticListener<JavaFileObject> listener = fault -> {
            if (fault.getKind() == Diagnostic.Kind.ERROR) {
                refused.add(fault.getSource().toUri());
            }
        };
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, listener, List.of("-proc:none", "-Xmaxerrs", "100000000"), null, sources);
        List<String> values = new ArrayList<>();
        for (CompilationUnitTree file : task.parse()) {
            if (refused.contains(file.getSourceFile().toUri())) {
                values.add(REFUSED);
            } else {
                VariableTree field = (VariableTree)
                        ((ClassTree) file.getTypeDecls().get(0)).getMembers().get(0);
                values.add(hex((String) ((LiteralTree) field.getInitializer()).getValue()));
            }
        }
        return values;
    }

    private static JavaFileObject source(String name, String literal) {
        return new SimpleJavaFileObject(URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return "class A { String a = " + literal + "; }";
            }
        };
    }

    private static String hex(String text) {
        return text.chars()
                .mapToObj(unit -> HexFormat.of().toHexDigits((char) unit))
                .collect(Collectors.joining());
    }
}
