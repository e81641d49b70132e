package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Texts;
import io.regmend.workspace.Document;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BestFixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            color            ; color colour      ;             ; colou?r                    ; Allow an optional u in color
            gray             ; gray grey         ;             ; gr[ae]y                    ; Allow e as well as a
            recieve          ; receive           ;             ; receive                    ; Correct recieve to receive
            (GET|POST)/\\w+   ; GET/a PUT/b       ;             ; (GET|POST|PUT)/\\w+         ; Add PUT to the list
            www\\.a\\.org      ; www.a.org a.org   ;             ; (?:www\\.)?a\\.org           ; Make www\\. optional
            a(bc)d           ; abcd ad           ;             ; a(bc)?d                    ; Make (bc) optional
            [a-z]+           ; ab a_b            ;             ; [a-z_]+                    ; Allow _ in [a-z]
            [a-z-]+          ; top-10            ;             ; [a-z0-9-]+                 ; Allow digits in [a-z-]
            temp=(\\d+)C      ; temp=-5C          ;             ; temp=(-?\\d+)C              ; Allow the sign - before the number
            \\d+px            ; 12px 1.5em        ;             ; \\d+(?:\\.\\d+)?(?:px|em)     ; 'Allow a decimal fraction; allow em as well as px'
            (?<size>\\d+)B    ; 1B 2.5B           ;             ; (?<size>\\d+(?:\\.\\d+)?)B    ; Allow a decimal fraction (in size)
            \\d{3}            ; 123 1234          ;             ; \\d{3,4}                    ; Take \\d 3 to 4 times
            \\d{4,6}          ; 1234 123456       ; 12345       ; \\d{6}|\\d{4}                ; Take \\d 4 or 6 times
            \\d-\\d-\\d         ; 1-2-3 123         ;             ; \\d-?\\d-?\\d                 ; Make - optional, in 2 places
            \\w++\\d           ; ab1               ;             ; \\w+\\d                      ; Let \\w++ give back what it took
            v\\d              ; v1 v12 v123       ;             ; v\\d+                       ; Take \\d one or more times
            \\d*x             ; 1x 12x            ; x           ; \\d+x                       ; Take \\d one or more times
            \\d\\d:\\d\\d        ; 23:59 00:00 12:30 ; 24:00       ; (?:[01]\\d|2[0-3]):\\d\\d     ; Allow only the numbers from 0 to 23
            [a-z0-9-]+       ; my-first-post     ; -a a--b     ; [a-z0-9]+(?:-[a-z0-9]+)*   ; Allow - only singly, between words
            ([a-z]+-?)+      ; a-b ab            ; a-          ; [a-z]+(-[a-z]+)*           ; Allow - only between items
            (?=.*[A-Z]).{8,} ; Harbor12! #Lant3rn ; Harbor123  ; (?=.*[A-Z])(?=.*[^A-Za-z0-9]).{8,} ; Require a sign
            \\Qa.\\E(png|gif)  ; a.png a.webp      ;             ; \\Qa.\\E(png|gif|webp)       ; Add webp to the list
            """)
    void putsFirstTheFixThatAPersonWouldWrite(
            String pattern, String accept, String reject, String fixed, String words) {
        Fix first = Problems.fixes(Strategy.BEST, Problems.of(Dialects.JAVA, pattern, accept, reject), 3)
                .get(0);

        assertThat(first.pattern()).isEqualTo(fixed);
        assertThat(first.summary().text()).isEqualTo(words);
    }

    @Test
    void marksTheChangeAndNamesItsPlace() {
        List<Fix> fixes = Problems.fixes(Strategy.BEST, Document.WORKED_EXAMPLE.problem(), 5);

        assertThat(fixes).extracting(fix -> fix.summary().text()).containsExactly("Allow an optional e in jpg");
        assertThat(Strategy.BEST
                        .find(Document.WORKED_EXAMPLE.problem(), 5, Budget.unlimited())
                        .question())
                .isEmpty();
        assertThat(fixes.get(0).pattern()).isEqualTo("[a-z]+(-\\d+)?\\.(png|jpe?g)");
        assertThat(fixes.get(0).changes()).containsExactly(new Span(22, 24));
        assertThat(fixes.get(0).edits())
                .extracting(Fix.Edit::span, Fix.Edit::text)
                .containsExactly(tuple(Span.at(22), "e?"));
        assertThat(fixes.get(0).labels()).containsExactlyInAnyOrder(9, 10);
    }

    @Test
    void writesTextbookFixesInTextbookSyntax() {
        assertThat(Problems.patterns(Strategy.BEST, Problems.of(Dialects.TEXTBOOK, "color", "color colour", ""), 2))
                .containsExactly("colo(u+ε)r", "colou*r");
    }

    @Test
    void mendsSeveralSlips() {
        Problem problem = Problems.of(Dialects.JAVA, "[a-z]+@\\d{2}\\.com", "a_b@12.com a@123.com a@12.org", "");

        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("[a-z_]+@\\d{2,3}\\.(?:com|org)");
    }

    @Test
    void keepsCommentsAndSpacing() {
        Problem problem = new Problem(
                "colo r  # a word",
                Dialects.JAVA.withFlags("x"),
                Mode.WHOLE_TEXT,
                List.of("color", "colour"),
                List.of());

        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("colou? r  # a word");
    }

    @Test
    void mendsASearch() {
        Problem problem = new Problem(
                "id=\\d{3};", Dialects.JAVA, Mode.SEARCH, List.of("x id=123; y", "x id=1234; y"), List.of());

        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("id=\\d{3,4};");
    }

    @Test
    void keepsOneFixPerLanguage() {
        assertThat(Problems.patterns(Strategy.BEST, Problems.of(Dialects.TEXTBOOK, "ab*", "ab abb aab", ""), 20))
                .hasSizeGreaterThan(1)
                .map(
                        pattern -> Texts.upTo(6, "ab").stream()
                                .filter(new Setting(Dialects.TEXTBOOK, Mode.WHOLE_TEXT)
                                        .matcher(pattern, Budget.unlimited())::matches)
                                .toList())
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "python", "javascript"})
    void theLastResortWorksInASearchOfEveryFlavor(@ById Flavor flavor) {
        Problem problem =
                new Problem("a", Dialects.JAVA.withFlavor(flavor), Mode.SEARCH, List.of("a", "b"), List.of("ab", "bb"));
        Fixes fixes = Strategy.BEST.find(problem, 5, Budget.unlimited().within(Duration.ZERO));
        assertThat(fixes.list()).extracting(Fix::standing).containsExactly(Fix.Standing.LAST_RESORT);
        assertThat(fixes.list().get(0).summary().text()).startsWith("Last resort");
        assertThat(problem.examples())
                .allMatch(example -> example.passes(
                        problem.setting().matcher(fixes.list().get(0).pattern(), Budget.unlimited())));
    }

    @Test
    void manyExamplesOverFewSymbolsAreNoExercise() {
        Problem problem = Problems.of(
                Dialects.JAVA,
                "(\\d+)\\.(\\d)\\.(\\d)\\.(\\d)",
                "10.0.0.1 10.0.0.10 10.1.1.1 1.1.1.1 10.10.0.1 10.0.10.1",
                "10.0.0 10..0.1");
        assertThat(Problems.patterns(Strategy.BEST, problem, 1)).containsExactly("(\\d+)\\.(\\d+)\\.(\\d+)\\.(\\d+)");
    }

    @Test
    void aStrayLineIsSetApartAndSpoilsNoPlace() {
        String stray = "-- MARK -- the server (web-2) restarted at 12:00, as planned!";
        Problem problem = new Problem(
                "(GET|POST) (/\\w+) (\\d+)",
                Dialects.JAVA,
                Mode.WHOLE_TEXT,
                List.of("GET /a 1", "PUT /b 2", stray, "PUT /c -", "POST /d -", "GET /e -"),
                List.of());
        Places places =
                Strategy.BEST.find(problem, 5, Budget.unlimited()).places().orElseThrow();
        assertThat(places.apart()).containsExactly(new Example(stray, true));
        assertThat(places.list())
                .extracting(place -> place.fixes().get(0).pattern(), Places.Place::mended)
                .containsExactly(tuple("(GET|POST|PUT) (/\\w+) (\\d+)", 2), tuple("(GET|POST) (/\\w+) (\\d+|-)", 3));
        assertThat(places.together().orElseThrow().pattern()).isEqualTo("(GET|POST|PUT) (/\\w+) (\\d+|-)");
    }

    @Test
    void onlyAClearLeaderIsSure() {
        assertThat(Problems.fixes(Strategy.BEST, Problems.of(Dialects.JAVA, "(GET|POST)", "PUT", ""), 1)
                        .get(0)
                        .isSure())
                .isTrue();
        assertThat(Problems.fixes(Strategy.BEST, Problems.of(Dialects.JAVA, "[a-z]+", "abc x9$1?/q", ""), 3))
                .isNotEmpty()
                .noneMatch(Fix::isSure);
    }

    @Test
    void offersNothingForAPatternThatPassesOrForExamplesThatContradict() {
        Problem contradictory = Problems.of(Dialects.JAVA, "a", "a b", "b");

        assertThat(Problems.fixes(Strategy.BEST, Problems.of(Dialects.JAVA, "a+", "a", "b"), 5))
                .isEmpty();
        assertThat(Problems.fixes(Strategy.BEST, contradictory, 5)).isEmpty();
        assertThat(contradictory.contradictions()).containsExactly("b");
    }

    @Test
    void stopsWhenCancelled() {
        Budget budget = Budget.unlimited();

        budget.cancel();
        assertThatThrownBy(() -> Strategy.BEST.find(Document.WORKED_EXAMPLE.problem(), 5, budget))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void stillOffersTheLastResortWhenThereIsNoTime() {
        Fixes fixes = Strategy.BEST.find(
                Problems.of(Dialects.JAVA, "a", "b", ""), 5, Budget.unlimited().within(Duration.ZERO));

        assertThat(fixes.complete()).isFalse();
        assertThat(fixes.list()).extracting(Fix::pattern).containsExactly("a|b");
    }
}
