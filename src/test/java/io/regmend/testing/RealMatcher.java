package io.regmend.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real engine, asked many questions in one process. Where it is absent, the test is skipped. */
public final class RealMatcher {
    private static final int SECONDS = 120;
    private static final int NOT_INSTALLED = 127;
    private static final String SCRIPTS = "src/test/resources/engines/";

    private record Engine(String version, List<String> command) {}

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
        Engine engine = engine(flavor);
        String command = engine.command().get(0);
        Path in = Files.write(
                folder.resolve("questions"),
                questions.stream().map(RealMatcher::line).toList());
        Path out = folder.resolve("answers");
        Process process;
        try {
            process = new ProcessBuilder(engine.command())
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
        assumeFalse(process.exitValue() == NOT_INSTALLED, "the library of " + flavor.id() + " is not installed");
        List<String> lines = Files.readAllLines(out);
        assertThat(lines.size()).as(Files.readString(folder.resolve("errors"))).isEqualTo(questions.size() + 1);
        return new Reply(
                lines.get(0).equals(engine.version()),
                lines.stream()
                        .skip(1)
                        .map(line -> List.of(line.split("\\|", -1)))
                        .toList());
    }

    private static Engine engine(Flavor flavor) throws IOException {
        return switch (flavor.id()) {
            case "python" -> new Engine("3.11", List.of("python3", SCRIPTS + "python.py"));
            case "javascript" -> new Engine("20", List.of("node", SCRIPTS + "javascript.js"));
            case "pcre" -> new Engine("10.42", List.of("python3", SCRIPTS + "pcre.py"));
            case "go" -> new Engine("go1.19", List.of("go", "run", SCRIPTS + "regexp.go"));
            case "java21" -> new Engine("21", List.of(newerJava(), SCRIPTS + "Regex.java"));
            default ->
                new Engine(
                        "17",
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                SCRIPTS + "Regex.java"));
        };
    }

    /** That of a JDK from 21 on, among those that are installed beside the one that runs. */
    private static String newerJava() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            return homes.filter(home -> home.getFileName().toString().matches(".*\\b(2[1-9]|[3-9]\\d)\\b.*"))
                    .map(home -> home.resolve("bin/java"))
                    .filter(Files::isExecutable)
                    .map(Path::toString)
                    .findFirst()
                    .orElseGet(() -> abort("no JDK from 21 on is installed"));
        }
    }

    private static String line(Question question) {
        return Stream.concat(Stream.of(question.pattern(), question.dialect().flagLetters()), question.texts().stream())
                .map(field -> field.chars()
                        .mapToObj(unit -> String.format("\\u%04x", unit))
                        .collect(Collectors.joining("", "\"", "\"")))
                .collect(Collectors.joining(",", "[", "]"));
    }
}
