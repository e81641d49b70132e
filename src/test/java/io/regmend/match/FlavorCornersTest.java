package io.regmend.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Matchers;
import io.regmend.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the flavors part ways. Each row has all the matches of a search, as {@link Matchers#spans} writes them. */
class FlavorCornersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            PYTHON     ~ '' ~ ^(?:^|a){2}$       ~ a    ~ 0-1
            PYTHON     ~ '' ~ ^(a*)*             ~ aa   ~ 0-2 2-2
            JAVASCRIPT ~ '' ~ ^(a*)*             ~ aa   ~ 0-2 0-2
            PYTHON     ~ '' ~ (?:(a)|b)+         ~ ab   ~ 0-2 0-1
            JAVASCRIPT ~ '' ~ (?:(a)|b)+         ~ ab   ~ 0-2 -
            JAVASCRIPT ~ '' ~ (?:(?=(a))a|b)+    ~ ab   ~ 0-2 -
            PYTHON     ~ '' ~ (a)?b\\1           ~ b    ~ ''
            JAVASCRIPT ~ '' ~ (a)?b\\1           ~ b    ~ 0-1 -
            JAVASCRIPT ~ '' ~ \\k<n>(?<n>a)      ~ a    ~ 0-1 0-1
            JAVASCRIPT ~ '' ~ (?<=(\\d+)(\\d+))$ ~ 1053 ~ 4-4 0-1 1-4
            JAVASCRIPT ~ '' ~ (?<=\\1(a))b       ~ aab  ~ 2-3 1-2
            PYTHON     ~ '' ~ (<)?a(?(1)>|!)     ~ <a!  ~ 1-3 -
            PYTHON     ~ '' ~ |a                 ~ a    ~ 0-0; 0-1; 1-1
            JAVASCRIPT ~ '' ~ |a                 ~ a    ~ 0-0; 1-1
            PYTHON     ~ '' ~ ^(a*){1000000000}  ~ aa   ~ 0-2 2-2
            JAVASCRIPT ~ y  ~ a                  ~ aaba ~ 0-1; 1-2
            JAVASCRIPT ~ '' ~ .                  ~ 😀   ~ 0-1; 1-2
            JAVASCRIPT ~ u  ~ .                  ~ 😀   ~ 0-2
            PYTHON     ~ '' ~ \\w+\\b            ~ aé   ~ 0-2
            PYTHON     ~ a  ~ \\w+\\b            ~ aé   ~ 0-1
            PYTHON     ~ '' ~ \\B                ~ ''   ~ ''
            JAVASCRIPT ~ i  ~ s                  ~ ſ    ~ ''
            JAVASCRIPT ~ iu ~ s                  ~ ſ    ~ 0-1
            JAVASCRIPT ~ u  ~ \\p{sc=Grek}+      ~ aβγ  ~ 1-3
            """)
    void eachFlavorHasItsOwnMatches(@ById Flavor flavor, String flags, String pattern, String text, String matches) {
        Expression expression =
                Expression.parse(pattern, Dialects.JAVA.withFlavor(flavor).withFlags(flags));
        assertThat(Matchers.spans(Matchers.fresh(expression, Mode.SEARCH).findAll(text, 9)))
                .isEqualTo(matches);
    }

    @Test
    void aMatchFoundOnTheSecondTryHasItsOwnSteps() {
        Matcher matcher = Matchers.fresh(Expression.parse("|a", Dialects.PYTHON), Mode.SEARCH);
        assertThat(matcher.findAll("a", 9))
                .extracting(match -> Trace.of(matcher, "a", match).lastStep())
                .containsExactly(0, 1, 0);
    }
}
