package io.regmend.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.syntax.Span;
import io.regmend.testing.Matchers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttemptInTextTest {
    /** The place stands between « and ». */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        \\d{4}-\\d\\d;   on 20«»23-1 May; 3; No match here: after 2023-1 the pattern needs \\d (label 4), but the text has ␣ (a space).
        \\d{4}-\\d\\d;   on 20«23»-1 May; 5; No match here: after 23 the pattern needs 2 more of \\d (label 1), but the text has -.
        (?m)^a=\\d+$;    a=1x and «»more; 0; No match here: after a=1 the pattern needs \\d (label 4) or the end of a line ($, label 5), but the text has x.
        ,\\w,;           ,a«,b,»;         0; The search never tries here. Match 1 starts earlier, with ,a, and uses this up.
        \\d+;            a «12.5» b;      2; The match here is only 12, and none can be as long as the selection: after 12 the pattern needs \\d (label 1), but the text has ..
        a|ab;            «ab»;            0; The match here ends sooner: it is a. A search takes the first way that succeeds, and not the longest.
        \\w+;            «ab»c;           0; The match here goes on past the selection: it is abc
        \\w+;            x a«»bc;         2; There is a match here: match 2 is abc
        """)
    void saysWhyAPlaceIsNoMatch(String pattern, String marked, int start, String why) {
        Matcher matcher = Matchers.search(pattern);
        MatchesInText found = MatchesInText.of(matcher, marked.replace("«", "").replace("»", ""));
        AttemptInText attempt =
                AttemptInText.whyNot(matcher, found, new Span(marked.indexOf('«'), marked.indexOf('»') - 1));
        assertThat(attempt.diagnosis().sentence().text()).isEqualTo(why);
        assertThat(attempt.trace(matcher, found).start()).isEqualTo(start);
    }
}
