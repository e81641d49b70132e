package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.language.CaptureChange;
import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.claim.Marked;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.rank.SideEffects;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.Span;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkFixesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            href="(.*)"      :: href="«1:/a»" id="b"                     :: href="([^"]*)"
            <b>.*</b>        :: «m:<b>x</b>» <b>y</b>                    :: <b>.*?</b>
            js|json          :: a «m:json»                               :: json|js
            -rev(\\d)+$      :: a-rev«1:12»                              :: -rev(\\d+)$
            \\w+(:\\d+)?     :: host:«1:80»                              :: \\w+(?::(\\d+))?
            \\w+@\\w+        :: «1:bob»@home                             :: (\\w+)@\\w+
            \\s(\\w+)\\s     :: x one «1:two» three                      :: \\s(\\w+)(?=\\s)
            doi:\\S+         :: see «m:doi:10.1/abc». And                :: doi:\\S+(?<![.,;:!?)])
            doi:\\S+         :: see doi:10.1/abc«x:.» And                :: doi:\\S+(?<![.,;:!?)])
            cat              :: a cat, con«x:cat»enate                   :: \\bcat\\b
            \\w+=[^;]+       :: «m:a=1»⏎b=2;                             :: \\w+=[^;\\n]+
            [^,]+            :: 1,«m:"Smith, Jo"»,x                      :: "[^"]*"|[^,]+
            (\\w+);          :: a;b;«1:c»                                :: (\\w+)(?:;|$)
            http://[\\w.]+   :: http://a.org http://«x:localhost» http://b.org :: http://(?!localhost\\b)[\\w.]+
            \\d+             :: 7 and «m:1.5» and 20                     :: \\d+(?:\\.\\d+)?
            href="(.*)">     :: href="«1:/a»" id="b">                    :: href="([^"]*)"[^>]*>
            /\\*.*\\*/       :: «m:/* a⏎b */» c /* d */                  :: /\\*.*?\\*/
            ([^,]*),([^,]*),(.*) :: 1,«2:"Lee, Ann"»,NY                  :: ([^,]*),("[^"]*"|[^,]*),(.*)
            ^(.*)$           :: «1:order saved»: id=7                    :: ^([^:\\n]*)(?::.*)?$
            for (\\w+)(?: \\w+)* from :: for invalid user «1:oracle» from :: for (?:invalid user )?(\\w+)(?: \\w+)* from
            ``               :: «m:A-1234» and «m:B-77»                  :: [A-Z]+-\\d+
            """)
    void theFirstFixIsTheUsualOne(String pattern, String marked, String fixed) {
        assertThat(fixes(Marked.document(pattern, marked).problem()).get(0).pattern())
                .isEqualTo(fixed);
    }

    @Test
    void aFlagIsAFix() {
        Fix first = fixes(Marked.document("^total: \\d+$", "items: 2⏎«m:total: 40»")
                        .problem())
                .get(0);

        assertThat(first.pattern()).isEqualTo("^total: \\d+$");
        assertThat(first.setting().dialect().flagLetters()).isEqualTo("m");
        assertThat(fixes(Marked.document("^err.*", "a⏎«m:err 1»⏎«m:ERR 2»").problem())
                        .get(0)
                        .setting()
                        .dialect()
                        .flagLetters())
                .isEqualTo("im");
    }

    @Test
    void marksThatContradictEachOtherHaveNoFix() {
        ClaimedText claimed = new ClaimedText(
                "abc", Mode.SEARCH, List.of(Claim.match(new Span(0, 2)), Claim.noMatch(new Span(1, 3))), Set.of());

        assertThat(fixes(new Problem("a", Dialects.JAVA, Mode.SEARCH, List.of(), List.of(), List.of(claimed))))
                .isEmpty();
    }

    @Test
    void inJavaEveryFixFindsWhatIsMarkedAndPassesTheExamples() {
        Random random = Seeded.random();
        int checked = 0;
        for (int i = 0; i < Seeded.cases(40); i++) {
            String text = "a" + Texts.random(random, 10, "ab1, ");
            int start = random.nextInt(text.length());
            Span span = new Span(start, start + 1 + random.nextInt(Math.min(4, text.length() - start)));
            ClaimedText claimed = new ClaimedText(text, Mode.SEARCH, List.of(Claim.match(span)), Set.of());
            String pattern = List.of("a.*", "\\w+?,?", "a|ab|b+", "(\\w),?").get(i % 4);
            for (Fix fix : fixes(
                    new Problem(pattern, Dialects.JAVA, Mode.SEARCH, List.of("ab"), List.of(), List.of(claimed)))) {
                String flags = fix.setting().dialect().flagLetters();
                var real = java.util.regex.Pattern.compile((flags.isEmpty() ? "" : "(?" + flags + ")") + fix.pattern());
                checked++;

                assertThat(real.matcher(text).results().map(match -> new Span(match.start(), match.end())))
                        .contains(span);
                assertThat(real.matcher("ab").find()).isTrue();
            }
        }
        assertThat(checked).isGreaterThan(10);
    }

    @Test
    void aFixSaysWhichOtherMatchesItChangesInALongText() {
        Problem problem = Marked.document("'(.*)'", "'«1:a»' 'b'⏎" + "'c'⏎".repeat(5_000) + "'d' 'e'")
                .problem();
        Fix first = fixes(problem).get(0);

        assertThat(SideEffects.of(problem, List.of(first), Budget.unlimited())
                        .get(first)
                        .sentence()
                        .text())
                .isEqualTo("Changes 3 other matches. The first: 'b' is new");
    }

    @Test
    void aFixFromExamplesSaysThatItChangesAGroup() {
        Setting setting = new Setting(Dialects.JAVA, Mode.WHOLE_TEXT);
        Matcher before = setting.matcher("^([a-z]+ ?)+$", Budget.unlimited());

        assertThat(CaptureChange.between(
                                before, setting.matcher("^([a-z] ?)+$", Budget.unlimited()), List.of("the fox"))
                        .map(change -> change.sentence().text()))
                .contains("in the fox, group 1 goes from fox to x");
        assertThat(CaptureChange.between(
                        before, setting.matcher("^([a-z]++ ?)+$", Budget.unlimited()), List.of("the fox")))
                .isEmpty();
    }

    private static List<Fix> fixes(Problem problem) {
        return Strategy.BEST.find(problem, 3, Budget.unlimited()).list();
    }
}
