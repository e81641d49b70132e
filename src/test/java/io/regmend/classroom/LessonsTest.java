package io.regmend.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.lesson.Course;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Page;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.testing.Samples;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Progress;
import io.regmend.workspace.StoredList;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest {
    private static final String CODE = "`[^`]+`";
    private static final String LIST = CODE + "(?:(?:, | and | or | nor )" + CODE + "(?! matches))*";
    private static final Pattern MATCHES =
            Pattern.compile("`([^`]+)` matches (neither )?(" + LIST + ")(?:, but not (" + LIST + "))?");
    private static final Pattern FINDS = Pattern.compile("`([^`]+)` finds (?:nothing|`([^`]+)`) in `([^`]+)`");
    private static final Pattern EQUALS = Pattern.compile("`([^`]+)` equals `([^`]+)`");

    static List<Exercise> exercises() {
        return Course.tracks().stream().flatMap(set -> set.exercises().stream()).toList();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void anExerciseCanBeSolvedButNotByTypingItsQuestionBack(Exercise exercise) {
        assertThat(exercise.fault(Budget.unlimited())).isEmpty();
        assertThat(Judge.of(exercise, exercise.pattern().orElseThrow(), Budget.unlimited()))
                .isInstanceOf(Judgement.Correct.class);
        if (exercise.setting().isFormal()) {
            assertThat(quoted(exercise.statement().source()))
                    .noneMatch(typed -> Judge.of(exercise, typed, Budget.unlimited()) instanceof Judgement.Correct);
        }
    }

    @Test
    void everyLessonHasAnExampleAPredictionAndExercises() {
        assertThat(Course.tracks().stream().flatMap(set -> set.lessons().stream()))
                .hasSize(24)
                .allSatisfy(lesson -> {
                    assertThat(lesson.pages())
                            .anyMatch(page -> page instanceof Page.Reading reading
                                    && reading.example().isPresent()
                                    && reading.prediction().isPresent());
                    assertThat(lesson.exercises()).hasSizeGreaterThan(1);
                });
        assertThat(exercises()).extracting(Exercise::key).doesNotHaveDuplicates();
    }

    /** A lesson words its claims as "P matches t, but not u", "P finds t in u" and "P equals Q". */
    @Test
    void whatALessonSaysOfAPatternIsTrue() {
        int claims = 0;
        for (TextFile file : Course.files()) {
            Dialect dialect = ExerciseSet.read(file)
                    .exercises()
                    .get(0)
                    .setting()
                    .dialect()
                    .withAlphabet("");
            Setting whole = new Setting(dialect, Mode.WHOLE_TEXT);
            for (MatchResult claim : MATCHES.matcher(file.text()).results().toList()) {
                Matcher matcher = whole.matcher(claim.group(1), Budget.unlimited());
                assertThat(quoted(claim.group(3)))
                        .as(claim.group())
                        .allMatch(text -> matcher.matches(text.replace("ε", "")) == (claim.group(2) == null));
                assertThat(quoted(Objects.toString(claim.group(4), "")))
                        .as(claim.group())
                        .noneMatch(matcher::matches);
                claims++;
            }
            for (MatchResult claim : FINDS.matcher(file.text()).results().toList()) {
                assertThat(Pattern.compile(claim.group(1))
                                .matcher(claim.group(3))
                                .results()
                                .findFirst()
                                .map(MatchResult::group))
                        .as(claim.group())
                        .isEqualTo(Optional.ofNullable(claim.group(2)));
                claims++;
            }
            for (MatchResult claim : EQUALS.matcher(file.text()).results().toList()) {
                assertThat(Judge.of(Exercise.of(claim.group(1), whole), claim.group(2), Budget.unlimited()))
                        .as(claim.group())
                        .isEqualTo(new Judgement.Correct(true));
                claims++;
            }
        }
        assertThat(claims).isGreaterThan(40);
    }

    /** Each of these is quoted in an exercise as another spelling of its answer. */
    @ParameterizedTest
    @CsvSource({
        "aab+abb+ab,a(a+b+ε)b",
        "(a+ba*)*b*,(a+b)*",
        "a*b(a+b)*+b*a(a+b)*b,a*b(a+b)*",
        "a+a*+ε,a*",
        "ab*+a+ba,ab*+ba",
        "b+ab+aaa*b,a*b"
    })
    void aPatternThatIsToBeShortenedHasTheLanguageButNotTheForm(String question, String target) {
        assertThat(exercises())
                .filteredOn(exercise -> exercise.statement().source().contains("`" + question + "`"))
                .singleElement()
                .satisfies(exercise -> {
                    assertThat(exercise.pattern()).contains(target);
                    assertThat(Judge.of(exercise, question, Budget.unlimited()))
                            .isInstanceOf(Judgement.OutOfForm.class);
                });
    }

    @Test
    void version1OfASetAndOfProgressOpenWhole() {
        Path sample = Samples.file("exercises-1.regset");
        ExerciseSet set = ExerciseSet.read(TextFile.read(sample.toString()));
        Exercise exercise = set.exercises().get(0);
        Progress progress = progress("progress-1.json");

        assertThat(exercise.pattern()).contains("(a+b)*b");
        assertThat(sample).hasBinaryContent(set.bytes());
        assertThat(progress.isSolved(exercise)).isTrue();
        assertThat(progress.answerTo(exercise)).isEqualTo("(a+b)* b");
    }

    @Test
    void everyBuiltInExerciseThatWasSolvedInVersion1StillIs() {
        Progress progress = progress("progress-1-lessons.json");

        assertThat(exercises())
                .filteredOn(progress::isSolved)
                .hasSize(progress.items().size())
                .allSatisfy(exercise -> assertThat(exercise.pattern()).contains(progress.answerTo(exercise)));
    }

    private static Progress progress(String sample) {
        return new Progress(new StoredList(
                        Samples.file(sample), Progress.in(Folders.usual()).format())
                .read());
    }

    private static List<String> quoted(String text) {
        return Pattern.compile("`([^`]+)`")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
