package io.regmend.match;

import static io.regmend.testing.Matchers.spans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.regmend.testing.Jdk;
import io.regmend.testing.Matchers;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corners of Java's rules that random patterns seldom reach, and the differences that docs/flavors.md lists. */
class CornersTest {
    private static final String DIFFERENCES = """
            (?:(?=(a))b|a)\\1 ! aa     ! ''              ! 0-2 0-1
            (?>(a))b|ac       ! ac     ! 0-2 -           ! 0-2 0-1
            (?:(a)b)*ab       ! abab   ! 0-4 0-1         ! 0-4 2-3
            (?>(?:([ab])*-)+) ! a-b-   ! 0-4 2-3         ! 0-4 0-1
            (?<=a*b*)c        ! c      ! 0-1             ! ''
            (?<=^.)b          ! 😀b    ! 2-3             ! ''
            \\B               ! 😀     ! 0-0; 2-2        ! 0-0; 1-1; 2-2
            \\b               ! 𝐀\u0301 ! 0-0; 3-3       ! 0-0; 2-2
            (?iu)ß            ! ẞ      ! 0-1             ! ''
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            (a)aba\\1            ¦ aabaa ¦ 0-5 0-1
            (a?)*b\\1            ¦ ab    ¦ 0-2 1-1
            (a)?b\\1             ¦ b     ¦ ''
            ^(?:^|a){2}$         ¦ a     ¦ ''
            ()*\\1               ¦ ''    ¦ ''
            ((?!\\1)){2}         ¦ ''    ¦ ''
            (\\1a|b)+            ¦ bba   ¦ 0-3 1-3
            (?>(a)|(a))\\2       ¦ aa    ¦ ''
            (?:a|(a))(?>(b)|b)(?:\\1|\\2c) ¦ aba ¦ 0-3 0-1 1-2
            (a*)a*+(?>(a*)b)\\1\\2 ¦ aaba ¦ 0-4 0-1 2-2
            (a).(?<=(?=\\1)..)   ¦ ab    ¦ 0-2 0-1
            (.).(?<!(?=\\1).)    ¦ aab   ¦ 1-3 1-2
            \\R{2}               ¦ '\r\n' ¦ ''
            \\p{\\QL\\E}\\x\\Qaa\\E ¦ bª ¦ 0-2
            """)
    void findsWhatTheJdkFinds(String source, String text, String matches) {
        assertThat(List.of(ours(source, text), theJdks(source, text))).containsOnly(matches);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = DIFFERENCES)
    void doesNotImitateTheJdksBugs(String source, String text, String matches) {
        assertThat(ours(source, text)).isEqualTo(matches);
    }

    @ParameterizedTest
    @EnabledOnJre(JRE.JAVA_17)
    @CsvSource(delimiter = '!', textBlock = DIFFERENCES)
    void theReferenceHasEachListedBug(String source, String text, String right, String wrong) {
        assertThat(theJdks(source, text)).isEqualTo(wrong).isNotEqualTo(right);
    }

    @Test
    @EnabledOnJre(JRE.JAVA_17)
    void aBackreferenceThatIgnoresCaseCountsCodePointsWhereTheReferenceThrows() {
        assertThat(ours("(?i)(😀)\\1", "😀😀")).isEqualTo("0-4 0-2");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> theJdks("(?i)(😀)\\1", "😀😀"));
    }

    private static String ours(String source, String text) {
        return spans(Matchers.search(source).findAll(text, Integer.MAX_VALUE));
    }

    private static String theJdks(String source, String text) {
        return spans(Jdk.findAll(Pattern.compile(source), text));
    }
}
