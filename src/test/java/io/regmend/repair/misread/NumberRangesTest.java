package io.regmend.repair.misread;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Seeded;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumberRangesTest {
    @Test
    void aRangeOfNumbersMatchesJustThose() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(100); i++) {
            int from = random.nextInt(random.nextBoolean() ? 20 : 1_100);
            int to = from + random.nextInt(1_100);
            Predicate<String> matches = java.util.regex.Pattern.compile(
                            String.join("|", NumberRanges.numbers(from, to)))
                    .asMatchPredicate();

            assertThat(IntStream.range(0, 2_500)
                            .filter(n -> matches.test(String.valueOf(n)))
                            .toArray())
                    .isEqualTo(IntStream.rangeClosed(from, to).toArray());
        }
    }
}
