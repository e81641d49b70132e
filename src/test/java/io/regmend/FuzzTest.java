package io.regmend;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.AutomatonKind;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.homework.HandIn;
import io.regmend.classroom.lesson.Course;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.marking.AnswerLayout;
import io.regmend.classroom.marking.AnswerSheet;
import io.regmend.cli.Run;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.examples.ExampleLayout;
import io.regmend.exchange.examples.RowExample;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Purpose;
import io.regmend.exchange.table.TableFile;
import io.regmend.limits.Budget;
import io.regmend.syntax.Flavor;
import io.regmend.testing.Dialects;
import io.regmend.testing.Samples;
import io.regmend.testing.Seeded;
import io.regmend.testing.Tables;
import io.regmend.testing.Workbooks;
import io.regmend.workspace.DocumentFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any input gives a result or a clear error, and never another exception. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "a", "b", "1", "(", ")", "(?:", "(?=", "(?<!", "(?<n>", "(?P<n>", "(?i)", "(?x)", "(?>", "(?(1)", "[", "]",
            "[^", "-", "&&", "{", "}", "{2}", "{1,", ",", "|", "*", "+", "?", "^", "$", ".", "\\", "\\1", "\\d", "\\w",
            "\\b", "\\Q", "\\E", "\\p{L}", "\\u", "\\x", "\\k<n>", " ", "#", "\n", "ε", "∅", "Σ", "😀", "\uD83D", "/",
            "\"", "[:", ":]", "a|b", "[a-z]", "(ab)");
    private static final List<String> OPERATIONS =
            List.of("match", "trace", "fix", "automaton", "compare", "partial", "normalize", "lint", "find");

    private final Random random = Seeded.random();

    @ParameterizedTest
    @MethodSource("io.regmend.flavor.Flavors#all")
    void everyOperationAnswersAnyPattern(Flavor flavor) throws IOException {
        ObjectMapper json = new ObjectMapper();
        ByteArrayOutputStream requests = new ByteArrayOutputStream();
        int count = Seeded.cases(900);
        for (int i = 0; i < count; i++) {
            ObjectNode request = json.createObjectNode()
                    .put("op", OPERATIONS.get(i % OPERATIONS.size()))
                    .put("flavor", flavor.id())
                    .put("mode", i % 3 == 0 ? "search" : "full")
                    .put("pattern", junk(6))
                    .put("other", junk(3))
                    .put("input", junk(3))
                    .put(
                            "kind",
                            AutomatonKind.ofPatterns().get(random.nextInt(5)).id())
                    .put("budgetMillis", 40);
            request.set("id", request.deepCopy());
            request.putArray("accept").add(junk(2));
            request.putArray("reject").add(junk(2));
            requests.write(json.writeValueAsBytes(request));
            requests.write('\n');
        }

        List<String> answers =
                Run.of(requests.toByteArray(), false, "batch").out().lines().toList();

        assertThat(answers).hasSize(count);
        assertThat(answers.stream().filter(answer -> answer.contains("\"kind\":\"internal\"")))
                .isEmpty();
    }

    @Test
    void everyReaderReadsOrRefusesADamagedFile() throws IOException {
        Map<byte[], Consumer<byte[]>> readers = new LinkedHashMap<>();
        Exercise exercise = Course.tracks().get(0).exercises().get(0);
        Consumer<byte[]> examples = bytes -> RowExample.in(layOut(bytes, new ExampleLayout()));
        Consumer<byte[]> answers = bytes -> AnswerSheet.in(
                layOut(bytes, new AnswerLayout(exercise, Budget.unlimited())), exercise, Budget.unlimited());
        readers.put(
                Files.readAllBytes(Samples.file("document-1.regmend")),
                bytes -> DocumentFormat.read(TextFile.decode(bytes, "sample.csv")));
        readers.put(
                Files.readAllBytes(Samples.file("exercises-1.regset")),
                bytes -> ExerciseSet.read(TextFile.decode(bytes, "sample.csv")));
        readers.put(
                Files.readAllBytes(Samples.file("exercises-2.regset")),
                bytes -> ExerciseSet.read(TextFile.decode(bytes, "sample.csv")));
        readers.put(
                Files.readAllBytes(Samples.file("week.md")),
                bytes -> ExerciseSet.read(TextFile.decode(bytes, "sample.csv.md")));
        readers.put(
                Files.readAllBytes(Samples.file("answers-1.reganswers")),
                bytes -> HandIn.read(TextFile.decode(bytes, "sample.csv")));
        readers.put("sep=;\ntext;expected\n\"a;b\";yes\nc;no\n".getBytes(StandardCharsets.UTF_16), examples);
        readers.put(Tables.bytes("Should match,Should not match↵a,b↵"), examples);
        readers.put(Tables.bytes("text,valid,note↵1,0,yes,↵,,no↵p,0"), examples);
        readers.put(new Workbooks().format("0.0").sheet("s", "text↵a").bytes(), examples);
        readers.put(Tables.bytes("Sheet 1↵Name;Answer↵n;a*↵"), answers);
        readers.put(Tables.bytes("Name,Q1,Q2↵Cd, Ab,a{1,2},[a,b]↵,,,"), answers);
        readers.put(
                Run.of("graph", "ab*", "--format", "jflap").out().getBytes(StandardCharsets.UTF_8),
                bytes -> JflapReader.patternOf(
                        JflapReader.read(bytes, "sample.csv"), "sample.csv", Dialects.TEXTBOOK, Budget.unlimited()));

        readers.forEach((sample, reader) -> {
            int refused = 0;
            for (int i = 0; i < Seeded.cases(500); i++) {
                try {
                    reader.accept(damaged(sample));
                } catch (UnreadableException clear) {
                    assertThat(clear).hasMessageContaining("sample.csv");
                    refused++;
                }
            }
            assertThat(refused).isPositive();
        });
    }

    private static Layout layOut(byte[] bytes, Purpose purpose) {
        Layout layout = TableFile.of("sample.csv", bytes).layOut(Picks.NONE, purpose);
        layout.doubt().ifPresent(doubt -> {
            throw new UnreadableException(doubt.reason().text());
        });
        return layout;
    }

    private String junk(int most) {
        return random.ints(random.nextInt(most + 1), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private byte[] damaged(byte[] sample) {
        byte[] bytes =
                Arrays.copyOf(sample, random.nextInt(4) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : sample[random.nextInt(sample.length)];
        }
        return bytes;
    }
}
