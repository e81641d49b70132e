package io.regmend.repair.idiom;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.testing.Dialects;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\d+h\\d+m;               1h30m/45m;                   (?:\\d+h)?\\d+m
            \\d+ft \\d+in;            5ft 11in/6ft;                \\d+ft(?: \\d+in)?
            \\d+d \\d+h \\d+m;        1d 2h 3m/2h 3m/3m;           (?:\\d+d )?(?:\\d+h )?\\d+m
            \\d+h\\d+m;               1h30m/2h/45m;                (?=\\d)(?:\\d+h)?(?:\\d+m)?
            PT(\\d+)H(\\d+)M(\\d+)S;  PT1H2M3S/PT4M13S/PT1H/PT45S; PT(?=\\d)(?:(\\d+)H)?(?:(\\d+)M)?(?:(\\d+)S)?
            (\\d+) lb, (\\d+) oz;     7 lb, 5 oz/8 lb/12 oz;       (?=\\d)(?:(\\d+) lb(?:, )?)?(?:(\\d+) oz)?
            """)
    void aNumberIsLeftOutTogetherWithItsUnit(String pattern, String accept, String fixed) {
        Problem problem = new Problem(pattern, Dialects.JAVA, Mode.WHOLE_TEXT, List.of(accept.split("/")), List.of());

        assertThat(Strategy.BEST
                        .find(problem, 1, Budget.unlimited())
                        .list()
                        .get(0)
                        .pattern())
                .isEqualTo(fixed);
    }
}
