package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.search.Strategy;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems as a programmer meets them, where a fix that merely passes the examples would be absurd. */
class EverydayFixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\S+ - \\d+;            h1 - 20 | h2 alice 31 | h3 bob 4;             ;                       \\S+ \\S+ \\d+
            def \\w+\\(\\w*\\):;    def f(): | def g(a): | def h(a, b):;          ;                       def \\w+\\(\\w*(?:,\\s*\\w+)*\\):
            (.*) in (\\d+)ms;       done in 12ms | all done in 3.5ms;             ;                       (.*) in (\\d+(?:\\.\\d+)?)ms
            (\\d+\\.\\d+\\.\\d+\\.\\d+) \\[([^\\]]+)]; 1.2.3.4 [May 1] | ::1 [May 2]; ;            (\\d+\\.\\d+\\.\\d+\\.\\d+|[0-9a-fA-F:]+) \\[([^\\]]+)]
            \\d+x\\d+;              1920x1080 | 800X600 | 1024×768;       ;                       \\d+[xX×]\\d+
            ([0-9a-f]{2}:){5}[0-9a-f]{2}; 00:1a:2b:3c:4d:5e | 00-1a-2b-3c-4d-5e; ;                     ([0-9a-f]{2}[:-]){5}[0-9a-f]{2}
            (\\d{4} ){3}\\d{4};      1234 5678 9012 3456 | 1234567890123456; ;                     (\\d{4} ?){3}\\d{4}
            \\d+%;                  50% | 12.5% | 100 %;                  ;                       \\d+(?:\\.\\d+)?\\s*%
            \\d{1,3}(\\.\\d{1,3}){3}; 10.0.0.1 | 10.0.0.0/24;              ;                       \\d{1,3}(\\.\\d{1,3}){3}(?:/\\d+)?
            \\w+\\.(js|ts);          a.js | b.test.ts | c.tsx | d.jsx;     ;                       \\w+\\.(?:\\w+\\.)?(js|ts|tsx|jsx)
            -?\\d+\\.\\d+,-?\\d+\\.\\d+; 51.5,-0.12 | 52,13;               ;                       -?\\d+(?:\\.\\d+)?,-?\\d+(?:\\.\\d+)?
            (\\d{1,3}\\.){4};        10.0.0.1 | 1.2.3.4;                   1.2.3;                  (\\d{1,3}\\.){3}\\d{1,3}
            (?=.*\\d).{8};          Passw0rd | LongerPassw0rd;            Sh0rt;                  (?=.*\\d).{8,}
            \\w{3} \\d{2} up;       Mar 12 up | Mar  2 up;                        ;                       \\w{3} [ \\d]\\d up
            (\\w+)\\.([A-Z]+): (.*); app.INFO: ok | security.auth.WARN: no;      ;                       ([\\w.]+)\\.([A-Z]+): (.*)
            [0-9a-f]{40};           a1b2c3d | 9fceb02d0ae5;                       abc;                    [0-9a-f]{7,40}
            \\d+\\.\\d+,\\d+\\.\\d+;  5.5,1.4 | -3.8,15.2 | 4.7,-7.0;               5.5;                    -?\\d+\\.\\d+,-?\\d+\\.\\d+
            \\w+\\.py;              main.py | my_app.py;                          test_a.py | test_io.py; (?!test_)\\w+\\.py
            """)
    void theFirstFixIsOneToCommit(String pattern, String accept, String reject, String fixed) {
        assertThat(Problems.patterns(Strategy.BEST, problem(pattern, accept, reject), 1))
                .containsExactly(fixed);
    }

    @Test
    void aPlaceCountsEveryLineThatItMendsThoughSomeAreEqual() {
        Problem problem = problem("(GET|POST) \\d+", "GET 1 | PUT 2 | PUT 2 | PUT 2 | GET -3 | GET -3 | POST 4", null);

        Places places =
                Strategy.BEST.find(problem, 3, Budget.unlimited()).places().orElseThrow();

        assertThat(places.sentence()).hasToString("5 examples fail at 2 places");
    }

    @Test
    void aWholeLogIsNeverSpelledOutAsAFix() {
        Random random = Seeded.random();
        List<String> noise = Stream.generate(() ->
                        random.ints(200, '!', '~').mapToObj(Character::toString).collect(Collectors.joining()))
                .limit(12)
                .toList();
        Problem problem = new Problem("\\d{3}", Dialects.JAVA, Mode.WHOLE_TEXT, noise, List.of("12"));

        assertThat(Problems.patterns(Strategy.BEST, problem, 20)).allMatch(pattern -> pattern.length() < 2_000);
    }

    @Test
    void anEasyPlaceGetsNoDetourWhileAHardOneIsLeft() {
        List<String> zones = List.of("Z", "Z", "Z", "+02:00", "Z", "Z", "-05:00");
        List<String> lines = IntStream.range(0, 60)
                .mapToObj(i -> "ts=2026-03-%02dT04:45:%02d%s level=%s msg=\"%s\" peer=\"10.7.%d.91\" code=%d took=%d%s"
                        .formatted(
                                1 + i % 28,
                                i,
                                zones.get(i % 7),
                                List.of("warn", "info", "error").get(i % 3),
                                i % 2 == 0 ? "dial failed" : "rpc done",
                                7 * i % 256,
                                i % 11 - 1,
                                90 + 13 * i,
                                i % 13 == 1 ? "µs" : "ms"))
                .toList();
        String pattern =
                "^ts=(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ) level=(\\w+) msg=\"(.*)\" .*code=(\\d+) took=(\\d+)ms$";
        Problem problem = new Problem(pattern, Dialects.JAVA, Mode.WHOLE_TEXT, lines, List.of());

        assertThat(Problems.patterns(Strategy.BEST, problem, 1).get(0)).endsWith("(?:ms|µs)$");
    }

    @Test
    void aFixThatTheUserHasReadStaysFirst() {
        Problem problem = problem("(\\w+) ok", "pass ok | key-pair ok", null);
        List<Fix> usual = Strategy.BEST.find(problem, 5, Budget.unlimited()).list();
        Set<String> read = Set.of(usual.get(1).summary().text());

        Fix first = Strategy.BEST
                .find(problem, 5, read, Budget.unlimited(), soFar -> {})
                .list()
                .get(0);

        assertThat(first.pattern()).isEqualTo(usual.get(1).pattern());
        assertThat(first.isSure()).isFalse();
    }

    @Test
    void aSearchGetsWhiteSpaceOnlyAtAnAnchoredEnd() {
        Problem problem = new Problem(
                "^def \\w+\\(", Dialects.JAVA, Mode.SEARCH, List.of("def f():", "    def g():"), List.of("# def h():"));

        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("^\\s*def \\w+\\(");
    }

    @Test
    void aPlaceDoesNotClaimToMendAnExampleThatFailsElsewhereToo() {
        Problem problem = problem("(GET|POST) \\d+", "GET 1 | PUT 2.5 | GET 0.5", null);

        assertThat(Strategy.BEST
                        .find(problem, 3, Budget.unlimited())
                        .places()
                        .orElseThrow()
                        .list())
                .extracting(place -> place.sentence(Optional.empty()).text())
                .containsExactly("Helps 1 example", "Helps 2 examples");
    }

    private static Problem problem(String pattern, String accept, String reject) {
        return new Problem(pattern, Dialects.JAVA, Mode.WHOLE_TEXT, lines(accept), lines(reject));
    }

    private static List<String> lines(String barred) {
        return barred == null ? List.of() : List.of(barred.split(" \\| "));
    }
}
