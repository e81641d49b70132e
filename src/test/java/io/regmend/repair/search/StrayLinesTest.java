package io.regmend.repair.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Example;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.locate.Strays;
import io.regmend.testing.Dialects;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A line that was pasted in by mistake is set apart, and the real faults still get their cards. */
class StrayLinesTest {
    private static final List<String> STRAYS = List.of(
            "--- restart ---",
            "",
            "\tat com.acme.Main.run(Main.java:42)",
            "Caused by: timeout",
            "# exported today",
            "Total 14");

    private record Log(String pattern, String good, List<String> failing) {}

    private static final List<Log> LOGS = List.of(
            new Log(
                    "\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2} (INFO|WARN|ERROR) \\[(\\w+)\\] (.*)",
                    "2025-03-1%d 08:10:00 INFO [main] Job done",
                    List.of(
                            "2025-03-11 08:10:00 DEBUG [main] Started",
                            "2025-03-11 08:10:00.123 WARN [main] Slow",
                            "2025-03-11 08:10:00 INFO [pool-1] Done")),
            new Log(
                    "(\\S+) - - \\[([^\\]]+)\\] \"(GET|POST) (/\\w*)\" (\\d{3}) (\\d+)",
                    "10.0.0.%d - - [01/Mar/2025] \"GET /home\" 200 512",
                    List.of(
                            "10.0.0.1 - - [01/Mar/2025] \"PUT /cart\" 200 7",
                            "10.0.0.1 - - [01/Mar/2025] \"GET /a.css\" 200 7",
                            "10.0.0.1 - - [01/Mar/2025] \"GET /\" 304 -")),
            new Log(
                    "([A-Z][a-z]{2}) (\\d{2}) (\\d\\d:\\d\\d) (\\w+) (\\w+): (.+)",
                    "Mar 12 10:2%d db cron: job done",
                    List.of("Mar 7 10:20 db cron: job done", "Mar 12 10:20 web-1 cron: job done")),
            new Log(
                    "(\\w+),(\\d+),(\\d+\\.\\d\\d),(yes|no)",
                    "pen,%d,2.50,yes",
                    List.of("cup,-3,1.50,no", "cup,4,1.50,maybe")));

    static Stream<Arguments> cases() {
        return LOGS.stream()
                .flatMap(log -> STRAYS.stream()
                        .flatMap(stray -> Stream.of(Mode.values())
                                .flatMap(mode -> IntStream.of(0, 1, log.failing.size())
                                        .mapToObj(faults -> Arguments.of(log, stray, mode, faults)))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theStrayIsSetApartAndEachFaultHasItsCard(Log log, String stray, Mode mode, int faults) {
        List<String> lines = new ArrayList<>(log.failing.subList(0, faults));
        lines.add(stray);
        IntStream.range(0, 8).forEach(i -> lines.add(log.good.formatted(i)));

        Fixes fixes = Strategy.BEST.find(
                new Problem(log.pattern, Dialects.JAVA, mode, lines, List.of()), 5, Budget.unlimited());

        assertThat(fixes.places())
                .as("places, with first fix %s", fixes.list().get(0).pattern())
                .hasValueSatisfying(places -> {
                    assertThat(places.apart()).extracting(Example::text).containsExactly(stray);
                    assertThat(places.list()).hasSize(faults);
                });
        assertThat("some other text").doesNotMatch(fixes.list().get(0).pattern());
    }

    @Test
    void aHeadingIsAStrayEvenIfNoLineMatches() {
        List<String> lines = List.of("id,price", "1,2.50,no", "2,3.50,yes", "3,1.25,no", "4,9.99,no", "5,1.00,yes");

        assertThat(Strays.among(lines, List.of())).containsExactly("id,price");
    }

    @Test
    void aShortFormShowsInManyTexts() {
        List<String> tickets =
                IntStream.range(0, 10).mapToObj(i -> "WEB-100" + i).toList();

        assertThat(Strays.among(List.of("Ticket", "--------", "DB-12"), tickets))
                .containsExactly("Ticket", "--------");
        assertThat(Strays.among(List.of("Ticket"), tickets.subList(0, 4))).isEmpty();
    }

    @Test
    void aLongBannerIsAStrayThoughItHasATimeInIt() {
        List<String> log = IntStream.range(0, 5)
                .mapToObj(i -> "Mar 11 05:32:1" + i + " web sshd[22]: Accepted key")
                .toList();
        String banner = "-- Logs begin at Fri 2024-03-08 01:00:02 UTC. --";

        assertThat(Strays.among(List.of(banner, "Mar 10 08:42:53 web kernel: link up"), log))
                .containsExactly(banner);
    }

    @Test
    void anotherSeparatorIsNoStray() {
        List<String> dates = List.of("2025-01-02", "2024-11-30", "1999-12-31", "2025-06-07", "2025-07-08");

        assertThat(Strays.among(List.of("2025/01/02", "Dates"), dates)).containsExactly("Dates");
    }
}
