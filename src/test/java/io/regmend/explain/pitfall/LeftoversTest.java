package io.regmend.explain.pitfall;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeftoversTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            "\\bcat\\b"                # string-escape    # \\bcat\\b # write "\\\\bcat\\\\b"
            "(a)\\1"                   # string-escape    # (a)\\1    # (a)‹0001›
            new RegExp("\\d+\\.")      # string-escape    # \\d+\\.   # the program gets the pattern d+.
            s.matches("\\d")           # string-escape    # \\d       # does not compile
            Pattern.compile("\\\\d+")  # leftovers        # \\d+      # The pattern itself is \\d+
            const re = /a/g;           # leftovers        # a         # The flag g is not set
            /a/i                       # leftovers        #           # The code has the flags i.
            re.search(r"a" + b, s)     # leftovers        #           # Only the running program knows b.
            x\bcat\b.                  # swallowed-escape # x\\bcat\\b. # holds the symbol ‹0008›
            """)
    void codeGetsOneFindingThatHidesNothing(String code, String rule, String fix, String words) {
        assertThat(findings(code)).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(rule);
            assertThat(finding.fix()).isEqualTo(Optional.ofNullable(fix));
            assertThat(finding.message().text()).contains(words);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"\\w+\"", "'\\d+'", "/(\\d+)/", "/static/img", "id=\"\\d+\"", "a\\x08"})
    void aPatternThatMayBeMeantAsItStandsGetsNone(String pattern) {
        assertThat(findings(pattern)).isEmpty();
    }

    private static List<Finding> findings(String pattern) {
        return Finding.in(Expression.parse(pattern, Dialects.JAVA), Mode.SEARCH, Budget.unlimited());
    }
}
