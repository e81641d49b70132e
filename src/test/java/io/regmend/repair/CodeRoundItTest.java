package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Mode;
import io.regmend.repair.search.Strategy;
import io.regmend.testing.Dialects;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeRoundItTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            "\\bcat\\b"            # cat # \\bcat\\b # Write "\\\\bcat\\\\b" in the program, or it gets \\x08cat\\x08
            s.matches("\\d+")      # 12  # \\d+      # Write "\\\\d+" in the program, or it does not compile
            \\x08cat\\x08          # cat # \\bcat\\b # Write \\b where a string has made \\x08 of it
            (a)\\x01               # aa  # (a)\\1    # Write \\1 where a string has made \\x01 of it
            "a+"                   # aa  # a+        # Remove the quotes round the pattern
            const re = /a+/g;      # aa  # a+        # Remove the code round the pattern; leave out the flag g
            /a+/iy                 # AA  # a+        # Remove the code round the pattern, and take over its flags; leave out the flag y
            re.search(r"a+", s)    # bab # a+        # Remove the code round the pattern, and match as its call does
            re.match(r"a|b", s)    # ax  # ^(?:a|b)  # Remove the code round the pattern, and match as its call does
            """)
    void theFirstFixSaysWhatWasWrong(String code, String text, String pattern, String summary) {
        Fix first = first(Problems.of(Dialects.JAVA, code, text, ""));

        assertThat(List.of(first.pattern(), first.summary().text())).containsExactly(pattern, summary);
    }

    @Test
    void theFixHasTheFlagsAndTheModeOfTheCodeAndNoOthers() {
        Fix first = first(new Problem(
                "Pattern.compile(\"a.\", Pattern.DOTALL).matcher(s).matches()",
                Dialects.JAVA.withFlags("i"),
                Mode.SEARCH,
                List.of("ab"),
                List.of()));

        assertThat(first.setting()).isEqualTo(new Setting(Dialects.JAVA.withFlags("s"), Mode.WHOLE_TEXT));
    }

    private static Fix first(Problem problem) {
        return Problems.fixes(Strategy.BEST, problem, 1).get(0);
    }
}
