package io.regmend.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.repair.Problem;
import io.regmend.term.Expression;
import io.regmend.testing.Samples;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Progress;
import io.regmend.workspace.StoredList;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest {
    static List<Exercise> exercises() {
        return ExerciseSet.builtIn().stream()
                .flatMap(set -> set.exercises().stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void theExamplesAgreeWithTheTarget(Exercise exercise) {
        assertThat(exercise.contradiction(Budget.unlimited())).isEmpty();
        assertThat(Judge.of(exercise, exercise.target(), Budget.unlimited())).isInstanceOf(Judgement.Correct.class);
    }

    @Test
    void everyLessonHasAnExplanationAndAnExampleThatParses() {
        List<ExerciseSet> sets = ExerciseSet.builtIn();

        assertThat(sets).extracting(set -> set.lessons().size()).containsExactly(12, 8);
        assertThat(sets.stream().flatMap(set -> set.lessons().stream())).allSatisfy(lesson -> {
            Problem example = lesson.example().orElseThrow();
            assertThat(lesson.explanation()).isNotBlank();
            assertThat(Expression.parse(example.pattern(), example.dialect()).labels())
                    .isNotEmpty();
        });
    }

    @Test
    void version1OfASetAndOfProgressOpenWhole() {
        Path sample = Samples.file("exercises-1.regset");
        ExerciseSet set = ExerciseSet.read(TextFile.read(sample.toString()));
        Exercise exercise = set.exercises().get(0);
        Progress progress = new Progress(new StoredList(
                        Samples.file("progress-1.json"),
                        Progress.in(Folders.usual()).format())
                .read());

        assertThat(exercise.target()).isEqualTo("(a+b)*b");
        assertThat(sample).hasBinaryContent(set.bytes());
        assertThat(progress.isSolved(exercise)).isTrue();
        assertThat(progress.answerTo(exercise)).isEqualTo("(a+b)* b");
    }
}
