package io.regmend.match;

import io.regmend.testing.Disagreements;
import io.regmend.testing.Jdk;
import io.regmend.testing.Matchers;
import io.regmend.testing.Seeded;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EarlyRoundsTest {
    private static final List<String> QUANTIFIERS = List.of("*", "+", "{0,2}", "{1,2}", "{2,3}", "{2,}", "+?", "{2}");

    @Test
    void aSimpleGroupInsideAnotherRepetitionReportsWhatJavaReports() {
        Random random = Seeded.random();
        Disagreements disagreements = new Disagreements();
        for (String inner : QUANTIFIERS) {
            for (String other : QUANTIFIERS) {
                String source = "(?:([ab])" + inner + "-?(b)" + other + "\\1?){1,3}";
                Pattern real = Pattern.compile(source);
                Matcher matcher = Matchers.search(source);
                for (int i = 0; i < 30; i++) {
                    String text = random.ints(9, 0, 4)
                            .mapToObj(k -> "abb-".substring(k, k + 1))
                            .collect(Collectors.joining());
                    disagreements.compare(
                            matcher.findAll(text, 20), Jdk.findAll(real, text), () -> source + " on " + text);
                }
            }
        }
        disagreements.assertNone();
    }
}
