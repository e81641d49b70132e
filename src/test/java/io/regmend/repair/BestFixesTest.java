package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Span;
import io.regmend.workspace.Document;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BestFixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            color          ; color colour      ;          ; colou?r           ; Allow an optional u
            abcdef         ; abcdef bcdef      ;          ; a?bcdef           ; Make a optional
            abcdef         ; abcdef xabcdef    ;          ; x?abcdef          ; Allow an optional x
            www\\.a\\.org  ; www.a.org a.org   ;          ; (?:www\\.)?a\\.org ; Make www\\. optional
            a(bc)d         ; abcd ad           ;          ; a(bc)?d           ; Make (bc) optional
            ab             ; a-b               ;          ; a-b               ; Insert -
            a,b            ; a.b               ;          ; a\\.b             ; Replace , with .
            abbc           ; abc               ; abbc     ; abc               ; Remove b
            gray           ; gray grey         ;          ; gr[ae]y           ; Allow e as well as a
            [a-z]+         ; ab a_b            ;          ; [a-z_]+           ; Allow _ in [a-z]
            [a-z-]+        ; a-b a_b           ;          ; [a-z_-]+          ; Allow _ in [a-z-]
            [a-z]+         ; ab a1b 7c         ;          ; [a-z0-9]+         ; Allow digits in [a-z]
            \\d+           ; 12 1..2 .5        ;          ; [\\d.]+           ; Allow . in \\d
            [^,:]+         ; a :a:b            ; a,b      ; [^,]+             ; Allow : in [^,:]
            \\d{3}         ; 123 1234          ;          ; \\d{3,4}          ; Take \\d 3 to 4 times
            \\d{3}         ; 1234              ; 123      ; \\d{4}            ; Take \\d exactly 4 times
            \\d-\\d-\\d    ; 1-2-3 123         ;          ; \\d-?\\d-?\\d     ; Make - optional, in 2 places
            a-b-c          ; a-b-c a.b.c       ;          ; a[\\-.]b[\\-.]c   ; Allow . as well as -, in 2 places
            \\w++\\d       ; ab1               ;          ; \\w+\\d           ; Let \\w++ give back what it took
            (?>a|ab)c      ; ac abc            ;          ; (?:a|ab)c         ; Let (?>a|ab) give back what it took
            (?=.*\\d).{4,} ; abc1 ab1          ; abc      ; (?=.*\\d).{3,}    ; Take . at least 3 times
            (\\w+)-\\1     ; ab-ab ab--ab      ; ab-ac    ; (\\w+)--?\\1      ; Allow an optional -
            \\w+(-\\d+)     ; ab-1 ab12         ;          ; \\w+(-\\d+)?       ; Make (-\\d+) optional
            ab+c           ; abc ac            ;          ; ab*c              ; Allow any number of b
            v\\d           ; v1 v12 v123       ;          ; v\\d+             ; Take \\d one or more times
            \\d*x          ; 1x 12x            ; x        ; \\d+x             ; Take \\d one or more times
            (?=.*\\d)ab\\d ; ab1 a1            ;          ; (?=.*\\d)ab?\\d   ; Make b optional
            \\Qa.bc\\E     ; a.bc a.c          ;          ; \\Qa.\\Eb?\\Qc\\E ; Make b optional
            """)
    void putsFirstTheFixThatAPersonWouldWrite(
            String pattern, String accept, String reject, String fixed, String words) {
        Fix first = Problems.fixes(Strategy.BEST, Problems.of(Dialect.JAVA, pattern, accept, reject), 3)
                .get(0);

        assertThat(first.pattern()).isEqualTo(fixed);
        assertThat(first.summary().text()).isEqualTo(words);
    }

    @Test
    void marksTheChangeAndNamesItsPlace() {
        List<Fix> fixes = Problems.fixes(Strategy.BEST, Document.WORKED_EXAMPLE.problem(), 5);

        assertThat(fixes)
                .extracting(fix -> fix.summary().text())
                .startsWith("Allow an optional e", "Allow any number of e");
        assertThat(fixes.get(0).pattern()).isEqualTo("[a-z]+(-\\d+)?\\.(png|jpe?g)");
        assertThat(fixes.get(0).changes()).containsExactly(new Span(22, 24));
        assertThat(fixes.get(0).places()).containsExactly(Span.at(22));
        assertThat(fixes.get(0).labels()).containsExactlyInAnyOrder(9, 10);
    }

    @Test
    void writesTextbookFixesInTextbookSyntax() {
        assertThat(Problems.patterns(Strategy.BEST, Problems.of(Dialect.TEXTBOOK, "color", "color colour", ""), 2))
                .containsExactly("colo(u+ε)r", "colou*r");
    }

    @Test
    void mendsSeveralSlips() {
        Problem problem = Problems.of(Dialect.JAVA, "[a-z]+@\\d{2}\\.com", "a_b@12.com a@123.com a@12.co", "");

        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("[a-z_]+@\\d{2,3}\\.com?");
    }

    @Test
    void keepsCommentsAndSpacing() {
        Problem problem = new Problem(
                "colo r  # a word",
                Dialect.JAVA.withFlags("x"),
                Mode.WHOLE_TEXT,
                List.of("color", "colo r"),
                List.of());

        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("colo\\ ? r  # a word");
    }

    @Test
    void mendsASearch() {
        Problem problem =
                new Problem("id=\\d{3};", Dialect.JAVA, Mode.SEARCH, List.of("x id=123; y", "x id=1234; y"), List.of());

        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("id=\\d{3,4};");
    }

    @Test
    void keepsOneFixPerLanguage() {
        assertThat(Problems.patterns(Strategy.BEST, Problems.of(Dialect.JAVA, "ab", "ab abb", ""), 20))
                .containsOnlyOnce("abb?")
                .doesNotContain("ab?b", "ab{1,2}");
    }

    @Test
    void spellsTheExampleOutOnlyAsALastResortAndSaysSo() {
        Fixes fixes = Strategy.BEST.find(
                Problems.of(Dialect.JAVA, "(?!)", "no.such.thing.here", "ab ε"), 5, Budget.unlimited());

        assertThat(fixes.list()).extracting(Fix::pattern).containsExactly("(?!)|no\\.such\\.thing\\.here");
        assertThat(fixes.list().get(0).summary().text()).startsWith("Last resort");
    }

    @Test
    void offersNothingForAPatternThatPassesOrForExamplesThatContradict() {
        Problem contradictory = Problems.of(Dialect.JAVA, "a", "a b", "b");

        assertThat(Problems.fixes(Strategy.BEST, Problems.of(Dialect.JAVA, "a+", "a", "b"), 5))
                .isEmpty();
        assertThat(Problems.fixes(Strategy.BEST, contradictory, 5)).isEmpty();
        assertThat(contradictory.contradictions()).containsExactly("b");
    }

    @Test
    void stopsWhenCancelled() {
        Budget budget = Budget.unlimited();

        assertThatThrownBy(() ->
                        Strategy.BEST.find(Document.WORKED_EXAMPLE.problem(), 5, budget, soFar -> budget.cancel()))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void stillOffersTheLastResortWhenThereIsNoTime() {
        Fixes fixes = Strategy.BEST.find(
                Problems.of(Dialect.JAVA, "a", "b", ""), 5, Budget.unlimited().within(Duration.ZERO));

        assertThat(fixes.complete()).isFalse();
        assertThat(fixes.list()).extracting(Fix::pattern).containsExactly("a|b");
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void alwaysFindsAFixThatPassesOnTheRealEngineAndKeepsTheGroups(Mode mode) {
        Random random = new Random(2);
        for (int i = 0; i < 80; i++) {
            String pattern = Problems.randomPattern(random, 3);
            List<String> accept = List.of(Problems.randomText(random, 5), Problems.randomText(random, 3));
            Problem problem = new Problem(pattern, Dialect.JAVA, mode, accept, List.of());
            List<String> fixes = Problems.patterns(Strategy.BEST, problem, 3);

            assertThat(fixes.isEmpty()).as("%s", problem).isEqualTo(Problems.passesOnJava(pattern, problem));
            for (Fix found : Problems.fixes(Strategy.BEST, problem, 3)) {
                String fix = found.pattern();
                assertThat(Problems.passesOnJava(
                                fix,
                                new Problem(fix, Dialect.JAVA, found.setting().mode(), accept, List.of())))
                        .as("%s for %s", fix, problem)
                        .isTrue();
                assertThat(Pattern.compile(fix).matcher("").groupCount())
                        .isEqualTo(Pattern.compile(pattern).matcher("").groupCount());
            }
        }
    }
}
