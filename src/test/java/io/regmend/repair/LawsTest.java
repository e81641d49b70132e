package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.language.Comparison;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.TextEdit;
import io.regmend.testing.Dialects;
import io.regmend.testing.Jdk;
import io.regmend.testing.RealMatcher;
import io.regmend.testing.RealMatcher.Question;
import io.regmend.testing.Seeded;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of the best fixes in every flavor and mode, on seeded random problems. */
class LawsTest {

    /** A part of a record as someone might write it: texts that it takes, one that it lacks, and another of that kind. */
    private record Field(String pattern, List<String> taken, String lacking, String ofThatKind) {}

    private static final List<Field> FIELDS = List.of(
            new Field("(GET|POST)", List.of("GET", "POST"), "PUT", "PUT"),
            new Field("(?:red|green|blue)", List.of("red", "green", "blue"), "yellow", "yellow"),
            new Field("\\d+ms", List.of("5ms", "1200ms"), "1.5ms", "20.75ms"),
            new Field("t=(\\d+)", List.of("t=4", "t=31"), "t=-5", "t=-120"),
            new Field("/[a-z-]+", List.of("/top", "/a-b"), "/top-10", "/2nd-try"),
            new Field("[a-z]+\\.png", List.of("a.png", "logo.png"), "my_logo.png", "a_b.png"),
            new Field("n\\d{2}", List.of("n10", "n99"), "n7", "n3"),
            new Field("size=\\d+", List.of("size=1", "size=300"), "size=-", "size=-"));

    private final Random random = Seeded.random();

    static Stream<Setting> settings() {
        return Stream.of(Dialects.JAVA, Dialects.PYTHON, Dialects.JAVASCRIPT)
                .flatMap(dialect -> Stream.of(Mode.values()).map(mode -> new Setting(dialect, mode)));
    }

    static Stream<Setting> everySetting() {
        return Stream.concat(settings(), Stream.of(Mode.values()).map(mode -> new Setting(Dialects.TEXTBOOK, mode)));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aRecordWithSeveralFaultsIsMendedPlaceByPlaceAndLosesNothing(Setting setting) {
        for (int i = 0; i < Seeded.cases(8); i++) {
            List<Field> fields = new ArrayList<>(FIELDS);
            Collections.shuffle(fields, random);
            List<Field> row = fields.subList(0, 4);
            int faults = 2 + random.nextInt(3);
            String pattern = row.stream().map(Field::pattern).collect(Collectors.joining(" ", "^", "$"));
            List<String> accept = IntStream.rangeClosed(0, faults)
                    .mapToObj(at -> line(row, at == faults ? -1 : at, Field::lacking))
                    .toList();
            Problem problem = new Problem(pattern, setting.dialect(), setting.mode(), accept, List.of());

            Fixes fixes = Strategy.BEST.find(problem, 3, Budget.unlimited());

            Fix first = fixes.list().get(0);
            Matcher fixed = matcherOf(first);
            assertThat(Comparison.of(pattern, first.pattern(), setting.dialect(), setting.mode(), Budget.unlimited())
                            .onlyFirst())
                    .as("lost by %s", first.pattern())
                    .isEmpty();
            assertThat(IntStream.range(0, faults).mapToObj(at -> line(row, at, Field::ofThatKind)))
                    .as("the kind, under %s", first.pattern())
                    .allMatch(fixed::matches);
            assertThat(fixes.places().orElseThrow().list())
                    .as(first.pattern())
                    .hasSize(faults)
                    .allMatch(place -> place.mended() == 1);
            assertThat(fixes.places().orElseThrow().together().orElseThrow().pattern())
                    .isEqualTo(first.pattern());
        }
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aFixForTextsThatShouldNotMatchGainsNothing(Setting setting) {
        List<List<String>> parts = List.of(
                List.of("\\d\\d:\\d\\d", "23:59", "00:00", "24:00"),
                List.of("[a-z-]+", "a-b", "word", "a--b"),
                List.of("\\d+", "10", "7", "007"),
                List.of("v\\d.\\d", "v1.2", "v3.0", "v1x2"),
                List.of("#\\w*", "#a", "#top", "#"));
        for (int i = 0; i < Seeded.cases(8); i++) {
            List<String> one = parts.get(random.nextInt(parts.size()));
            List<String> other = parts.get(random.nextInt(parts.size()));
            String pattern = "^" + one.get(0) + ";" + other.get(0) + "$";
            Problem problem = new Problem(
                    pattern,
                    setting.dialect(),
                    setting.mode(),
                    List.of(one.get(1) + ";" + other.get(1), one.get(2) + ";" + other.get(2)),
                    List.of(one.get(3) + ";" + other.get(1)));

            Fix first = Problems.fixes(Strategy.BEST, problem, 1).get(0);

            assertThat(Comparison.of(pattern, first.pattern(), setting.dialect(), setting.mode(), Budget.unlimited())
                            .onlySecond())
                    .as("gained by %s", first.pattern())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("everySetting")
    void everyFixPassesIsSpelledByItsEditsAndHasNoIdleStep(Setting setting, @TempDir Path folder) throws Exception {
        List<Question> questions = new ArrayList<>();
        List<Mode> modes = new ArrayList<>();
        for (int i = 0; i < Seeded.cases(25); i++) {
            Problem problem = randomProblem(setting);
            List<Fix> fixes = Problems.fixes(Strategy.BEST, problem, 3);
            Matcher old = setting.matcher(problem.pattern(), Budget.unlimited());
            assertThat(fixes.isEmpty())
                    .as("%s", problem)
                    .isEqualTo(problem.examples().stream().allMatch(example -> example.passes(old)));
            for (Fix fix : fixes) {
                assertThat(problem.examples())
                        .as("%s for %s", fix.pattern(), problem)
                        .allMatch(example -> example.passes(matcherOf(fix)));
                assertThat(applied(problem, fix.edits())).isEqualTo(fix.pattern());
                assertThat(fix.edits())
                        .extracting(edit -> edit.span().start())
                        .isSorted()
                        .doesNotHaveDuplicates();
                assertNothingIdle(problem, fix);
                questions.add(new Question(
                        fix.pattern(),
                        fix.setting().dialect(),
                        problem.examples().stream().map(Example::text).toList()));
                modes.add(fix.setting().mode());
            }
            assertThat(i % 8 == 0 ? Problems.fixes(Strategy.BEST, problem, 3) : fixes)
                    .isEqualTo(fixes);
        }
        assertThat(questions).hasSizeGreaterThan(20);
        assertTheRealEngineAgrees(setting.dialect().flavor(), questions, modes, folder);
    }

    private static void assertNothingIdle(Problem problem, Fix fix) {
        Set<Sentence> steps = fix.edits().stream().map(Fix.Edit::summary).collect(Collectors.toSet());
        for (Sentence step :
                steps.size() > 1 && fix.standing() != Fix.Standing.LAST_RESORT ? steps : Set.<Sentence>of()) {
            String without = applied(
                    problem,
                    fix.edits().stream()
                            .filter(edit -> !edit.summary().equals(step))
                            .toList());
            try {
                Matcher matcher = fix.setting().matcher(without, Budget.unlimited());
                assertThat(problem.examples())
                        .as("%s in %s", step, fix.pattern())
                        .anyMatch(example -> !example.passes(matcher));
            } catch (PatternException needed) {
                // Without the step the pattern cannot even be read.
            }
        }
    }

    private static void assertTheRealEngineAgrees(
            Flavor flavor, List<Question> questions, List<Mode> modes, Path folder) throws Exception {
        List<List<String>> replies = flavor == PythonFlavor.PYTHON || flavor == JavaScriptFlavor.JAVASCRIPT
                ? RealMatcher.ask(flavor, questions, folder).answers()
                : List.of();
        for (int i = 0; i < questions.size() && flavor != TextbookFlavor.TEXTBOOK; i++) {
            Question question = questions.get(i);
            Matcher ours =
                    new Setting(question.dialect(), modes.get(i)).matcher(question.pattern(), Budget.unlimited());
            boolean search = modes.get(i) == Mode.SEARCH;
            for (int t = 0; t < question.texts().size(); t++) {
                String text = question.texts().get(t);
                boolean real = flavor == JavaFlavor.JAVA
                        ? (search
                                        ? Jdk.compile(question.pattern(), question.dialect())
                                                .asPredicate()
                                        : Jdk.compile(question.pattern(), question.dialect())
                                                .asMatchPredicate())
                                .test(text)
                        : !replies.get(i)
                                .get(t + 1)
                                .split("/", -1)[search ? 1 : 0]
                                .isBlank();
                assertThat(real).as("%s on %s", question.pattern(), text).isEqualTo(ours.matches(text));
            }
        }
    }

    /** A textbook pattern cannot always shut a text out, so there every text should match. */
    private Problem randomProblem(Setting setting) {
        List<String> texts = Stream.generate(() -> Problems.randomText(random, 5))
                .distinct()
                .limit(3)
                .toList();
        String pattern = Problems.randomPattern(random, 3).replace("\\Qab\\E", "(?:ab)");
        if (setting.dialect().flavor() == TextbookFlavor.TEXTBOOK) {
            String plain = pattern.replace("(?:", "(")
                    .replaceAll("\\[\\^?a.?]", "(a|b)")
                    .replaceAll("[*+?]\\??|\\{.*?}", "*");
            return new Problem(plain + "cd", setting.dialect(), setting.mode(), texts, List.of());
        }
        return new Problem(pattern, setting.dialect(), setting.mode(), texts.subList(0, 2), texts.subList(2, 3));
    }

    private String line(List<Field> row, int changed, Function<Field, String> other) {
        return IntStream.range(0, row.size())
                .mapToObj(at -> at == changed
                        ? other.apply(row.get(at))
                        : row.get(at).taken.get(random.nextInt(row.get(at).taken.size())))
                .collect(Collectors.joining(" "));
    }

    private static String applied(Problem problem, List<Fix.Edit> edits) {
        return TextEdit.apply(
                problem.pattern(),
                edits.stream()
                        .map(edit -> new TextEdit(edit.span(), edit.text()))
                        .toList());
    }

    private static Matcher matcherOf(Fix fix) {
        return fix.setting().matcher(fix.pattern(), Budget.unlimited());
    }
}
