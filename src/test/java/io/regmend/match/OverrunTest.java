package io.regmend.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.diagnose.Diagnosis;
import io.regmend.syntax.Span;
import io.regmend.testing.Matchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A loop such as {@code .*} reads on past the place where a text really goes wrong. */
class OverrunTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (.*) in (\\d+)ms;        done in 3.5ms;            done in 3
            .* took \\d+ ms$;        job a took 12 s;          'job a took 12 '
            "([^"]*)" .* (\\d{3})\\.; "GET" to x 40x.;          "GET" to x 40
            .+=\\d+,;                a=1 b=22-;                a=1 b=22
            """)
    void theTellingFailureIsThatOfThePathThatGotPastTheLoop(String source, String text, String read) {
        Matcher matcher = Matchers.whole(source);

        assertThat(matcher.failure(text).orElseThrow().at()).isEqualTo(text.length());
        assertThat(text.substring(0, matcher.tellingFailure(text).orElseThrow().at()))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            .* failed;      all went fine
            .* in \\d+;     nothing here
            \\w+-\\d+x;     ab-12
            """)
    void aSpaceOrAFewLettersThatFitByChanceHideNothing(String source, String text) {
        Matcher matcher = Matchers.whole(source);

        assertThat(matcher.overrun(text, matcher.failure(text).orElseThrow())).isEmpty();
    }

    @Test
    void theDiagnosisSpeaksOfTheHiddenFailureAndKeepsTheExactVerdict() {
        Matcher matcher = Matchers.whole("(.*) in (\\d+)ms");
        Diagnosis diagnosis = Diagnosis.of(matcher, "done in 3.5ms", true);

        assertThat(diagnosis.sentence().text())
                .contains("but the text has .")
                .endsWith(".* reads on, but nothing later fits.");
        assertThat(diagnosis.place()).isEqualTo(new Span(9, 10));
        assertThat(diagnosis.verdict())
                .isEqualTo(matcher.failure("done in 3.5ms").orElseThrow().verdict());
    }
}
