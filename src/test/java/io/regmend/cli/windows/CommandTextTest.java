package io.regmend.cli.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            debug .* ж              # [debug, .*, ж]
            "a|b c"   ""  x"y z"    # [a|b c, , xy z]
            \\d+\\\\w "C:\\\\" end  # [\\d+\\\\w, C:\\, end]
            \\"a\\" "\\\\\\""       # ["a", \\"]
            "say ""no"" now" "open  # [say "no" now, open]
            """)
    void splitsAsWindowsDoes(String line, String arguments) {
        assertThat(CommandText.split(line)).hasToString(arguments);
    }

    /** The two replacements are those of the launcher for PowerShell. */
    @Test
    void everyArgumentComesBackFromItsQuotes() {
        Random random = new Random(1);
        for (int round = 0; round < 2_000; round++) {
            List<String> arguments = Stream.generate(() -> random.ints(random.nextInt(6), 0, 7)
                            .mapToObj(i -> "a \"\\\n*é".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList();
            String line = arguments.stream()
                    .map(text ->
                            '"' + text.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)\\z", "$1$1") + '"')
                    .collect(Collectors.joining(" "));
            assertThat(CommandText.split(line)).isEqualTo(arguments);
        }
    }

    @Test
    void theEnvironmentCountsOnlyIfALauncherSaysSo() {
        Properties system = new Properties();
        Map<String, String> environment = Map.of("TYPED", "lint .*");
        String[] given = {"explain"};
        assertThat(CommandText.arguments(given, system, environment)).containsExactly("explain");
        system.setProperty("regmend.arguments", "TYPED");
        assertThat(CommandText.arguments(given, system, environment)).containsExactly("lint", ".*");
        assertThat(CommandText.arguments(given, system, Map.of())).isEmpty();
    }
}
