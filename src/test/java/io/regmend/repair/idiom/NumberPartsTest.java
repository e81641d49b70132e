package io.regmend.repair.idiom;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.testing.Dialects;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberPartsTest {
    @Test
    void anExponentComesAfterTheFraction() {
        Problem problem =
                new Problem("\\d+\\.\\d+", Dialects.JAVA, Mode.WHOLE_TEXT, List.of("1.5", "3", "1e-5"), List.of("1."));

        assertThat("2.5e3")
                .matches(Strategy.BEST
                        .find(problem, 1, Budget.unlimited())
                        .list()
                        .get(0)
                        .pattern());
    }
}
