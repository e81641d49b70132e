package io.regmend.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.testing.ById;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingCauseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        java       | SEARCH     | ^total: \\d+$ | items: 2↵total: 40 | The flag m is off, so ^ and $ can hold only at an end
        python     | SEARCH     | <p>.*</p>     | <p>a↵b</p>         | The flag s is off, so . stops at a line break.
        javascript | SEARCH     | ^[\\p{L} ]+$  | Zoë Ray            | The flag u is off
        java       | WHOLE_TEXT | error \\d     | Error 4            | only the letter case differs
        java       | WHOLE_TEXT | \\w+          | Zoë                | only with the flag U
        java       | WHOLE_TEXT | \\d+-\\d+     | 10–20              | that symbol (en dash) only looks like -
        java       | WHOLE_TEXT | a b           | a\u00A0b           | (no-break space); it only looks like ␣
        java       | WHOLE_TEXT | ab            | a\u200Bb           | it cannot be seen
        java       | WHOLE_TEXT | \\d{5}        | call 55501 now     | Search would find 55501 in it
        java       | WHOLE_TEXT | ^port \\d+    | port 22 ssh2       | Search would find port 22 in it
        """)
    void namesTheSettingThatIsTheCause(@ById Flavor flavor, Mode mode, String pattern, String text, String words) {
        assertThat(diagnose(flavor, mode, pattern, text)).contains(words);
    }

    @Test
    void aFlagThatWouldNotHelpIsNotNamed() {
        assertThat(diagnose(Flavors.DEFAULT, Mode.SEARCH, "^total: \\d+$", "items: 2↵total: many"))
                .doesNotContain("flag");
    }

    private static String diagnose(Flavor flavor, Mode mode, String pattern, String text) {
        Matcher matcher = new Matcher(Expression.parse(pattern, Dialect.of(flavor)), mode, Budget.unlimited());
        return Diagnosis.of(matcher, text.replace('↵', '\n'), true).sentence().text();
    }

    @Test
    void aLongTextIsNotSearchedForAPart() {
        assertThat(diagnose(Flavors.DEFAULT, Mode.WHOLE_TEXT, "a{50000}", "a".repeat(49_999)))
                .startsWith("The text ends too early");
    }
}
