package io.regmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of docs/command-line.md and docs/batch.md. */
class ManualTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    static List<Arguments> commands() throws IOException {
        return examples("command-line.md", "(?ms)^\\$ regmend ([^\\n]*)\\n(.*?)^```");
    }

    static List<Arguments> pipes() throws IOException {
        return examples("command-line.md", "(?ms)^\\$ printf '([^\\n]*)\\n(.*?)^```");
    }

    static List<Arguments> requests() throws IOException {
        return examples("batch.md", "(?ms)^→ ([^\\n]*)\\n← (.*?)^(?=→|```)");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void aCommandPrintsWhatTheManualShows(String command, String output) {
        assertPrints("", command, output);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pipes")
    void aPipePrintsWhatTheManualShows(String pipe, String output) {
        String[] parts = pipe.split("' \\| regmend ", 2);

        assertPrints(parts[0].translateEscapes(), parts[1], output);
    }

    private static void assertPrints(String input, String command, String output) {
        Run run = Run.of(
                input.getBytes(UTF_8),
                false,
                WORD.matcher(command).results().map(ManualTest::word).toArray(String[]::new));

        assertThat(run.out() + run.err()).isEqualTo(output);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void aRequestGetsTheAnswerThatTheManualShows(String request, String expected) throws IOException {
        JsonMapper json = new JsonMapper();
        ObjectNode answer = (ObjectNode)
                json.readTree(Run.of(request.getBytes(UTF_8), false, "batch").out());

        assertThat(answer.without("millis").toString())
                .isEqualTo(json.readTree(expected).toString());
    }

    private static List<Arguments> examples(String page, String shape) throws IOException {
        String manual = Files.readString(Path.of("docs", page)).replace("\r\n", "\n");
        return Pattern.compile(shape)
                .matcher(manual)
                .results()
                .map(example -> Arguments.of(example.group(1), example.group(2)))
                .toList();
    }

    private static String word(MatchResult word) {
        return word.group(1) == null ? word.group() : word.group(1);
    }
}
