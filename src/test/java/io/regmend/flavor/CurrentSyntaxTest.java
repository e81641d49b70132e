package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.explain.Explanation;
import io.regmend.explain.OtherFlavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.rewrite.Focus;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Matchers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engines that the tests can run are too old for, and what random patterns seldom hit. */
class CurrentSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
    javascript ; `` ; a(?i:b)c                         ; aBC aBc   ; aBc
    javascript ; i  ; a(?-i:b)                         ; AB Ab     ; Ab
    javascript ; `` ; (?:(?<n>a)|(?<n>b))\\k<n>        ; ab bb     ; bb
    javascript ; v  ; [\\w--[a-c]]+                    ; abxy      ; xy
    javascript ; v  ; [\\p{L}&&\\p{ASCII}]+            ; éab       ; ab
    python     ; `` ; a\\z                             ; ab a      ; a
    java21     ; `` ; \\bcaf\\b                        ; café      ; caf
    pcre       ; `` ; \\((?:[^()]|(?R))*\\)            ; ((a)(b))) ; ((a)(b))
    pcre       ; `` ; (?(DEFINE)(?<d>\\d+))(?&d)-(?&d) ; x12-3     ; 12-3
    pcre       ; `` ; id=\\K\\d+                       ; 1 id=42   ; 42
    """)
    void finds(@ById Flavor flavor, String flags, String pattern, String text, String found) {
        Expression expression = Expression.parse(pattern, Dialect.of(flavor).withFlags(flags));

        assertThat(Matchers.fresh(expression, Mode.SEARCH)
                        .find(text)
                        .map(match -> match.span().of(text)))
                .contains(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
    go     ; \\d++            ; 12 ; \\d+
    go     ; [\\u4e00-\\u9fa5] ; 中 ; [\\x{4E00}-\\x{9FA5}]
    go     ; (?x)a b          ; ab ; ab
    pcre   ; [\\w-.]+         ; a- ; [\\w\\-.]+
    java21 ; (?P<a_b>\\w+)    ; ab ; (?<aB>\\w+)
    """)
    void theFirstFixForForeignSyntaxIsItsTranslation(@ById Flavor flavor, String pattern, String text, String fix) {
        Problem problem = new Problem(pattern, Dialect.of(flavor), Mode.WHOLE_TEXT, List.of(text), List.of());

        assertThat(Strategy.BEST
                        .find(problem, 1, Budget.unlimited())
                        .list()
                        .get(0)
                        .pattern())
                .isEqualTo(fix);
    }

    @Test
    void aCallThatNestsWithoutEndIsAnError() {
        assertThatThrownBy(() -> Matchers.fresh(Expression.parse("((?1)a|b)", Dialects.PCRE), Mode.SEARCH)
                        .matches("ba"))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("(?1)", "would nest without end");
    }

    @Test
    void theExplanationNamesTheVersionThatAPartNeeds() {
        assertThat(Explanation.lines(Explanation.of(Focus.whole(Expression.parse("a\\z", Dialects.PYTHON))))
                        .toString())
                .contains("Python 3.14");
    }

    @Test
    void versionsThatDisagreeOnATextAreNamed() {
        Matcher matcher = Matchers.fresh(Expression.parse("caf\\b", Dialects.JAVA21), Mode.SEARCH);

        assertThat(new OtherFlavors(matcher, Budget.unlimited()).on("café").text())
                .startsWith("In Java 17 and Python it would not match");
    }
}
