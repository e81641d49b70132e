package io.regmend.repair.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.repair.rank.Weights;
import io.regmend.words.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ranking on the problems that were written for Regmend. The figures are floors, a little under those in the manual. */
class OwnProblemsTest {
    @ParameterizedTest
    @ValueSource(strings = {"unseen", "marks-unseen"})
    void mostFirstFixesAreRightOnProblemsThatNoWeightWasFittedOn(String file) throws IOException {
        List<Result> results = Case.in(Path.of("src/test/resources/problems/" + file + ".jsonl")).stream()
                .map(Result::of)
                .toList();
        assertThat(results).hasSizeGreaterThanOrEqualTo(50);
        assertThat(results.stream().filter(result -> result.isRightWithin(1)).count())
                .isGreaterThan(results.size() * 3L / 4);
    }

    @Test
    void everyWeightedEditHasAKindThatAHintCanName() {
        Messages words = Messages.of("repair");
        assertThat(Weights.FITTED.byFeature().keySet().stream()
                        .filter(name -> name.startsWith("edit."))
                        .map(name -> name.split("\\.", -1)[1]))
                .isNotEmpty()
                .allMatch(family -> words.has("kind." + family));
    }
}
