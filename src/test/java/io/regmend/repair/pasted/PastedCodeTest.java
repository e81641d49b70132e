package io.regmend.repair.pasted;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.flavor.Flavors;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.match.Mode;
import io.regmend.repair.pasted.PastedCode.Correction;
import io.regmend.syntax.Flavor;
import io.regmend.testing.Seeded;
import io.regmend.words.Sentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedCodeTest {
    /** One case of the file, which explains its keys. ↵ stands for a line break in a value. */
    record Statement(String block) {
        String code() {
            return block.substring(0, block.indexOf("\n> "));
        }

        Stream<String> values(String key) {
            return block.lines()
                    .filter(line -> line.startsWith("> " + key + " "))
                    .map(line -> line.substring(key.length() + 3).replace('↵', '\n'));
        }

        Optional<String> value(String key) {
            return values(key).findFirst();
        }

        PastedCode read() {
            return PastedCode.in(code(), value("in").flatMap(Flavors::withId).orElse(JavaFlavor.JAVA))
                    .orElseThrow(() -> new AssertionError("not taken for code: " + code()));
        }
    }

    static List<Statement> statements() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/pasted-code.txt"))
                        .split("\n\n", -1))
                .skip(1)
                .map(Statement::new)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("statements")
    void aStatementGivesItsPatternSettingsAndNotes(Statement statement) {
        PastedCode code = statement.read();
        String setting = Stream.of(
                        code.dialect().flavor().id(),
                        code.mode().map(Mode::id).orElse(""),
                        code.dialect().flagLetters())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        String said = List.of(code.headline(), code.correction().map(Correction::reason), code.notes())
                .toString();

        assertThat(List.of(
                        code.pattern(),
                        code.correction().map(Correction::pattern),
                        code.correction().map(Correction::literal),
                        Optional.of(setting)))
                .as(statement.code())
                .isEqualTo(Stream.of("gets", "means", "write", "as")
                        .map(statement::value)
                        .toList());
        statement.values("says").forEach(part -> assertThat(said).contains(part));
        assertThat(code.notes())
                .as(statement.code())
                .hasSize(statement.value("notes").map(Integer::parseInt).orElse(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "red",
                "\"",
                "''",
                "\"[^\"]*\"",
                "\"[^\\\"]*\"",
                "\"(?:[^\\\"\\\\]|\\\\.)*\"",
                "\"(.*?)\"",
                "'.+'",
                "\"(?<text>.*)\"",
                "\"\"\".*?\"\"\"",
                "`[^`]+`",
                "\"(.*)\" \"(.*)\"",
                "\"a\"|\"b\"",
                "(\"a\")",
                "a+\"b\"",
                "\"(\\w+)\",",
                "\"name\": \"(\\w+)\"",
                "href=\"(\\w+)\"",
                "pattern=\"\\w+\"",
                "version = \"(\\d+)\"",
                "<a href=\"x\">",
                "/a/b/",
                "/api/users",
                "/usr/bin/",
                "/[^/]+/",
                "/.*/",
                "/blog/.+",
                "/a/.html",
                "(/api/)?",
                "example.com(/a/)",
                "path=/usr/",
                "https?://a/b/",
                "/\\*.*?\\*/",
                "print(\"a\")",
                "split(\"a\")",
                ".*s.split(\"a\")",
                "re\\.compile\\(\"a\"\\)",
                "re.compile(PATTERN, 'a')",
                "s.replace(\"a\", \"b\")",
                "const parts = s.split(\",\");",
                "s.split(',')",
                "re.compile(\"a\" if x else \"b\" + \"c\")"
            })
    void anOrdinaryPatternIsNoCode(String pattern) {
        for (Flavor flavor : Flavors.all()) {
            assertThat(PastedCode.in(pattern, flavor).map(PastedCode::headline))
                    .as(pattern)
                    .isEmpty();
        }
    }

    @Test
    void examplesInQuotesShowThatAPatternIsAboutQuotes() {
        PastedCode doubtful = PastedCode.in("\"\\w+\"", JavaFlavor.JAVA).orElseThrow();
        PastedCode certain = PastedCode.in("\"\\\\w+\"", JavaFlavor.JAVA).orElseThrow();

        assertThat(doubtful.isBeliedBy(List.of("say \"a\""))).isTrue();
        assertThat(doubtful.isBeliedBy(List.of("a"))).isFalse();
        assertThat(certain.isBeliedBy(List.of("say \"a\""))).isFalse();
    }

    @Test
    void theRightLiteralGivesWhatWasMeantAndHasNoSlip() {
        List<String> parts = List.of("a ( ) [ ] + - . %b %1 %d %s %. %- %t %n %x2e %%d %%b %%%d"
                .replace('%', '\\')
                .split(" ", -1));
        Random random = Seeded.random();
        int slips = 0;
        for (int round = 0; round < Seeded.cases(600); round++) {
            Flavor flavor = List.of(JavaFlavor.JAVA, PythonFlavor.PYTHON, JavaScriptFlavor.JAVASCRIPT)
                    .get(round % 3);
            String literal = random.ints(1 + random.nextInt(5), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining("", "\"^", "\""));
            Optional<Correction> correction = PastedCode.in(literal, flavor).flatMap(PastedCode::correction);
            if (correction.isPresent()) {
                slips++;
                PastedCode right =
                        PastedCode.in(correction.get().literal(), flavor).orElseThrow();
                assertThat(right.pattern())
                        .as(literal)
                        .contains(correction.get().pattern());
                assertThat(right.correction()).as(literal).isEmpty();
            }
        }
        assertThat(slips).isGreaterThan(100);
    }

    @Test
    void damagedCodeIsReadOrPassedOverButNeverThrows() throws IOException {
        Random random = Seeded.random();
        String signs = "\"'`/\\(){}[]+,.;:=$#\n u%";
        for (Statement statement : statements()) {
            for (int round = 0; round < Seeded.cases(100); round++) {
                StringBuilder code = new StringBuilder(statement.code());
                for (int edits = 1 + random.nextInt(3); edits > 0 && code.length() > 0; edits--) {
                    int at = random.nextInt(code.length());
                    int end = random.nextInt(8) == 0 ? code.length() : at + random.nextInt(3);
                    code.replace(
                            at, end, random.nextBoolean() ? "" : "" + signs.charAt(random.nextInt(signs.length())));
                }
                PastedCode.in(code.toString(), JavaFlavor.JAVA)
                        .ifPresent(read -> assertThat(Sentence.join(" ", read.notes())
                                                .then(read.headline())
                                                .text()
                                        + read.meant())
                                .isNotEmpty());
            }
        }
    }

    @Test
    @Timeout(30)
    void theLongestTextsAreReadQuickly() {
        String doubling = "a0 = r'xy'\n"
                + Stream.iterate(1, step -> step + 1)
                        .limit(60)
                        .map(step -> "a%d = a%d + a%d\n".formatted(step, step - 1, step - 1))
                        .collect(Collectors.joining())
                + "re.compile(a60 + 'z')";
        assertThat(Stream.of(
                                "\"" + "\\b".repeat(45_000) + "\"",
                                "re.compile(" + "(".repeat(45_000) + "r'a'" + ")".repeat(45_001),
                                "f(".repeat(30_000) + "r'a'" + ")".repeat(30_000),
                                "r'a'" + " + 'a'".repeat(15_000),
                                "a = ".repeat(20_000) + "r'a'\nre.compile('a')",
                                "re.compile(r'a')\n".repeat(5_000),
                                doubling)
                        .map(code -> PastedCode.in(code, JavaFlavor.JAVA)))
                .allMatch(Optional::isPresent);
    }
}
