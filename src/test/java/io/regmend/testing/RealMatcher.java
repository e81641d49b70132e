package io.regmend.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.regmend.flavor.python.PythonFlavor;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The real python3 or node, asked many questions in one process. Where it is absent, the test is skipped. */
public final class RealMatcher {
    private static final int SECONDS = 120;

    /** A pattern, and the texts to try it on. */
    public record Question(String pattern, Dialect dialect, List<String> texts) {}

    /**
     * What the engine said.
     *
     * @param sameVersion whether it is the version that the flavor follows; others accept other syntax
     * @param answers for each question "syntax", or "valid" and for each text the whole match and those of a search
     */
    public record Reply(boolean sameVersion, List<List<String>> answers) {}

    private RealMatcher() {}

    public static Reply ask(Flavor flavor, List<Question> questions, Path folder)
            throws IOException, InterruptedException {
        boolean python = flavor == PythonFlavor.PYTHON;
        String command = python ? "python3" : "node";
        Path in = Files.write(
                folder.resolve("questions"),
                questions.stream().map(RealMatcher::line).toList());
        Path out = folder.resolve("answers");
        Process process;
        try {
            process = new ProcessBuilder(
                            command, "src/test/resources/engines/" + flavor.id() + (python ? ".py" : ".js"))
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(folder.resolve("errors").toFile())
                    .start();
        } catch (IOException absent) {
            return abort(command + " is not installed, so the " + flavor.id() + " flavor is not compared with it");
        }
        try {
            assertThat(process.waitFor(SECONDS, TimeUnit.SECONDS))
                    .as("%s ends in time", command)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(out);
        assertThat(lines.size()).as(Files.readString(folder.resolve("errors"))).isEqualTo(questions.size() + 1);
        return new Reply(
                lines.get(0).equals(python ? "3.11" : "20"),
                lines.stream()
                        .skip(1)
                        .map(line -> List.of(line.split("\\|", -1)))
                        .toList());
    }

    private static String line(Question question) {
        return Stream.concat(Stream.of(question.pattern(), question.dialect().flagLetters()), question.texts().stream())
                .map(field -> field.chars()
                        .mapToObj(unit -> String.format("\\u%04x", unit))
                        .collect(Collectors.joining("", "\"", "\"")))
                .collect(Collectors.joining(",", "[", "]"));
    }
}
