package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.automata.language.Comparison;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.locate.TextFix;
import io.regmend.repair.rank.GainsAndLosses;
import io.regmend.repair.search.Strategy;
import io.regmend.repair.search.WrongMatchCause;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.term.Label;
import io.regmend.testing.Dialects;
import io.regmend.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One case for each kind of edit beyond the plainest, and what comes with a list of fixes. */
class EditsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            v\\d.\\d           ; v1.2 v3.0           ; v1x2       ; v\\d\\.\\d
            1+1=2              ; 1+1=2               ;            ; 1\\+1=2
            f(x)               ; f(x)                ;            ; f\\(x\\)
            <?a>?              ; a <aa> <aaa>        ;            ; <?a+>?
            recieve            ; receive             ;            ; receive
            id\\w+             ; id1 id42            ; idx        ; id\\d+
            [A-z]+             ; Ab cd               ; a^b        ; [A-Za-z]+
            [a-c*-/]+          ; a*b c-a b/c         ; a,b        ; [a-c*\\-/]+
            [^,]+              ; ab a.b              ; a:b        ; [^,:]+
            \\d+               ; 10 7 305            ; 007        ; 0|[1-9]\\d*
            [2-9]x             ; 1x 5x               ; 0x         ; [1-9]x
            a\\.(png|jpg)      ; a.png a.jpg a.webp  ;            ; a\\.(png|jpg|webp)
            a\\.(png|gif|jpg)  ; a.png a.jpg         ; a.gif      ; a\\.(png|jpg)
            x-cat|dog-y        ; x-cat-y x-dog-y     ;            ; x-(?:cat|dog)-y
            ha+!               ; ha! haha! hahaha!   ; haa!       ; (?:ha)+!
            a\\d+              ; a1 a2.50            ;            ; a\\d+(?:\\.\\d+)?
            20[01]\\d          ; 2019 2026           ;            ; 20\\d{2}
            h[1-12]            ; h1 h9 h12           ; h13 h0     ; h(?:1[0-2]|[1-9])
            [cat|dog]s         ; cats dogs           ;            ; (?:cat|dog)s
            [[:digit:]]+       ; 12                  ;            ; [0-9]+
            \\w+               ; abc naïve Łukasz    ; a-b        ; [\\w\\p{L}]+
            [/|]\\w+[/|]       ; /a/ |b|             ; /a| |b/    ; ([/|])\\w+\\1
            (?=.+\\d).{3}      ; 1ab a1b             ; abc        ; (?=.*\\d).{3}
            ([a-z]+)-\\1       ; ab-ab a1-a1         ; ab-ac      ; ([a-z0-9]+)-\\1
            \\\\d+\\\\.\\\\d   ; 1.5                 ;            ; \\d+\\.\\d
            "a+"               ; aa                  ;            ; a+
            \\d{1, 4}          ; 12                  ;            ; \\d{1,4}
            (a|b               ; a b                 ;            ; (a|b)
            x(a|by             ; xay xby             ;            ; x(a|b)y
            [a-z+              ; abc                 ;            ; [a-z]+
            (a[z-a]            ; ab                  ;            ; (a[a-z])
            *\\.txt            ; a.txt               ;            ; .*\\.txt
            (?P<n>a)           ;                     ;            ; (?<n>a)
            a{,3}              ;                     ;            ; a{0,3}
            """)
    void putsFirst(String pattern, String accept, String reject, String fixed) {
        assertThat(first(problem(pattern, Mode.WHOLE_TEXT, accept, reject)).pattern())
                .isEqualTo(fixed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ^ab|cd$  ; ab cd        ; abx xcd   ; ^(?:ab|cd)$
            \\d{3}   ; 123          ; 1234 a123 ; ^\\d{3}$
            cat      ; a␣cat cat␣b  ; scat cats ; \\bcat\\b
            ^a$      ; a            ; a↵        ; ^a\\z
            """)
    void mendsTheAnchorsOfASearch(String pattern, String accept, String reject, String fixed) {
        assertThat(first(problem(pattern, Mode.SEARCH, accept, reject)).pattern())
                .isEqualTo(fixed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            yes|no     ; YES No yES nO         ; yes|no    ; i ; WHOLE_TEXT
            <.*>       ; <a↵b> <↵c↵↵d>         ; <.*>      ; s ; WHOLE_TEXT
            /abc/i     ; ABC                   ; abc       ; i ; WHOLE_TEXT
            error␣\\d+ ; db:␣error␣4 error␣5,␣x ; error␣\\d+ ;   ; SEARCH
            """)
    void changesAFlagOrTheMode(String pattern, String accept, String fixed, String flags, Mode mode) {
        Fix fix = first(problem(spelled(pattern), Mode.WHOLE_TEXT, accept, null));

        assertThat(fix.pattern()).isEqualTo(spelled(fixed));
        assertThat(fix.setting()).isEqualTo(new Setting(Dialects.JAVA.withFlags(flags == null ? "" : flags), mode));
    }

    @Test
    void anErrorThatNothingMendsIsThrown() {
        assertThatThrownBy(() -> first(problem("\\X", Mode.WHOLE_TEXT, "a", "a")))
                .isInstanceOf(PatternException.class);
    }

    @ParameterizedTest
    @CsvSource({"a*b*,(?:b*ab*a)*b*", "ab,[ab]*abb[ab]*", "(a|b)*,(?:[ab]{3})*"})
    void aFarAnswerToAnExerciseGetsTheSimplestLanguageThatFits(String answer, String meant) {
        Dialect overAB = Dialects.JAVA.withAlphabet("ab");
        Map<Boolean, List<String>> texts =
                Texts.upTo(6, "ab").stream().collect(Collectors.partitioningBy(text -> text.matches(meant)));
        Fix fix = first(new Problem(answer, overAB, Mode.WHOLE_TEXT, texts.get(true), texts.get(false)));

        assertThat(fix.summary().text()).startsWith("Start afresh");
        assertThat(Comparison.of(fix.pattern(), meant, overAB, Mode.WHOLE_TEXT, Budget.unlimited())
                        .equal())
                .as(fix.pattern())
                .isTrue();
    }

    @Test
    void asksAboutATextOnWhichTheFixesDisagree() {
        Fixes fixes =
                Strategy.BEST.find(problem("\\d{5}", Mode.WHOLE_TEXT, "12345 12345-6789", null), 5, Budget.unlimited());

        assertThat(fixes.question()).get().asString().matches("12345-\\d+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <img src="([^"]+)" ; <img␣src="a"> <img␣class="x"␣src="b"> ; <img [^>]*src="([^"]+)"
            ^/users/(\\d+)$    ; /users/7 /users/7/ /users/4?tab=posts ; ^/users/(\\d+)/?(?:\\?.*)?$
            os=(Linux|Maemo)   ; os=Linux os=Web0S                     ; os=(Linux|Maemo|Web0S)
            """)
    void aSearchIsWidenedByWholeParts(String pattern, String accept, String fixed) {
        assertThat(first(problem(pattern, Mode.SEARCH, accept, null)).pattern()).isEqualTo(fixed);
    }

    @Test
    void aSubdomainIsNoNewEnding() {
        Problem problem = problem(
                "\\w+@\\w+\\.com", Mode.WHOLE_TEXT, "a@corp.com a.b@corp.com c@mail.corp.com e@corp.io", "a@corp");

        assertThat(first(problem).pattern()).doesNotContain("corp");
    }

    @Test
    void aListNamesEachOfItsSeparators() {
        Problem problem = problem("\\d+", Mode.WHOLE_TEXT, "1 1,2,3 4;5;6", null);

        assertThat(Problems.fixes(Strategy.BEST, problem, 5))
                .extracting(fix -> fix.summary().text())
                .contains("Allow a list of \\d+, separated by , or ;");
    }

    @Test
    void aLaterFixShowsAGainThatTheFirstLacks() {
        Problem problem = problem("[A-Z]+-\\d{1,4}", Mode.WHOLE_TEXT, "AB-123 OPS-10452", null);
        List<Fix> fixes = Problems.fixes(Strategy.BEST, problem, 2);

        String gained = GainsAndLosses.of(problem, fixes, Budget.unlimited())
                .get(fixes.get(1))
                .gained()
                .orElseThrow()
                .text();

        assertThat(gained)
                .matches(fixes.get(1).pattern())
                .doesNotMatch(fixes.get(0).pattern());
    }

    @ParameterizedTest
    @CsvSource({"colour, colouur, true", "\\d+ms, 0.42ms, false", "x\\d{4}, x10452, false"})
    void onlyALetterOrAnInvisibleSymbolIsASlipOfSpelling(String pattern, String text, boolean spelling) {
        Problem problem = problem(pattern, Mode.WHOLE_TEXT, text, null);

        assertThat(TextFix.first(problem, problem.accept(), Budget.unlimited())
                        .orElseThrow()
                        .mendsSpelling())
                .isEqualTo(spelling);
    }

    @Test
    void reachNamesATextGainedAndATextLost() {
        Problem widened = problem("\\d{3}", Mode.WHOLE_TEXT, "123 1234", null);
        Problem narrowed = problem("id\\w+", Mode.WHOLE_TEXT, "id1", "idx");

        assertThat(reach(widened)).matches("Also accepts \\d{4} · loses nothing");
        assertThat(reach(narrowed)).matches("Accepts nothing new · no longer accepts id\\w*[a-zA-Z_]\\w*");
    }

    @Test
    void offersTheNearestTextAndNamesAnInvisibleSymbol() {
        Problem problem = problem("\\d+ km", Mode.WHOLE_TEXT, "12\u00A0km", null);

        assertThat(TextFix.first(problem, problem.accept(), Budget.unlimited())
                        .orElseThrow()
                        .sentence()
                        .text())
                .isEqualTo("Or is the text wrong? It has an invisible ⍽ (no-break space); 12␣km would match.");
    }

    @ParameterizedTest
    @CsvSource({"\\d.\\d,1.5,1x5,2", "a\\d*b,a1b,ab,2", "a(x|y),ax,ay,3", "a\\d+,a12,a1234,2"})
    void blamesTheLabelThatLetsAWrongTextThrough(String pattern, String good, String bad, int label) {
        assertThat(WrongMatchCause.of(problem(pattern, Mode.WHOLE_TEXT, good, bad), bad, Budget.unlimited())
                        .orElseThrow()
                        .labels())
                .extracting(Label::number)
                .containsExactly(label);
    }

    @Test
    void aFixPassesAllOfManyExamplesThoughTheSearchWorksWithFew() {
        List<String> accept =
                new ArrayList<>(IntStream.range(100, 999).mapToObj(i -> "n" + i).toList());
        accept.add(401, "n12");
        accept.add(677, "n1234");

        assertThat(first(new Problem("n\\d{3}", Dialects.JAVA, Mode.WHOLE_TEXT, accept, List.of("n1", "n12345")))
                        .pattern())
                .isEqualTo("n\\d{2,4}");
    }

    private static String reach(Problem problem) {
        return GainsAndLosses.of(problem, List.of(first(problem)), Budget.unlimited())
                .get(first(problem))
                .sentence()
                .text();
    }

    private static Fix first(Problem problem) {
        return Problems.fixes(Strategy.BEST, problem, 1).get(0);
    }

    private static Problem problem(String pattern, Mode mode, String accept, String reject) {
        return new Problem(pattern, Dialects.JAVA, mode, texts(accept), texts(reject));
    }

    private static List<String> texts(String spaced) {
        return Problems.texts(spaced).stream().map(EditsTest::spelled).toList();
    }

    private static String spelled(String text) {
        return text.replace('␣', ' ').replace('↵', '\n');
    }

    @Test
    void aFewBadLinesInALongLogGetNoNeedlessEditAndTheirPlaceIsQuoted() {
        List<String> log = new ArrayList<>(IntStream.range(0, 200)
                .mapToObj(i -> "2026-03-09 10:07 +0100 user" + i + " GET /item")
                .toList());
        log.set(7, "2026-03-09 10:07 +0100 user7 GET /item-a");
        log.set(101, "2026-03-09 10:07 +0100 user7 PATCH /item");
        String head = "[\\d-]+ [\\d:]+ [+-]\\d{4} \\w+ ";
        Problem problem =
                new Problem(head + "(GET|PUT) [a-z/]+(\\?\\w+)?", Dialects.JAVA, Mode.WHOLE_TEXT, log, List.of());

        assertThat(first(problem).summary().text()).contains("PATCH", "[a-z/]").doesNotContain("itself");
        assertThat(reach(problem)).startsWith("Also accepts …");
    }

    @Test
    void aSlipInATextTooLongToAlignIsFoundWhereTheMatchFails() {
        String text = "a".repeat(40_000) + "-b";
        Problem problem = new Problem("a+b", Dialects.JAVA, Mode.WHOLE_TEXT, List.of("ab", text), List.of());

        assertThat(first(problem).pattern()).isIn("a+-?b", "[a\\-]+b", "[a-]+b");
    }

    @ParameterizedTest
    @CsvSource({"cat, the␣cat␣sat␣down, true", "cat, cats, false", "cat, cats bobcat, false", "[0-9]+, id42x, false"})
    void aSearchIsOfferedOnlyForAMatchAmongOtherWords(String pattern, String accept, boolean offered) {
        assertThat(Problems.fixes(Strategy.BEST, problem(pattern, Mode.WHOLE_TEXT, accept, ""), 20).stream()
                        .anyMatch(fix -> fix.setting().mode() == Mode.SEARCH))
                .isEqualTo(offered);
    }

    @Test
    void aTrailingSeparatorIsBlamedOnTheSeparator() {
        assertThat(WrongMatchCause.of(problem("([a-z]+-?)+", Mode.WHOLE_TEXT, "a-b ab", "a-"), "a-", Budget.unlimited())
                        .orElseThrow()
                        .sentence()
                        .text())
                .isEqualTo("It matches, but should not: -? (label 2) lets a separator stand last.");
    }

    @Test
    void noFixTurnsHalfThePatternIntoAComment() {
        Problem problem = new Problem(
                "^\\s*#include <\\w+\\.h>",
                Dialects.JAVA,
                Mode.SEARCH,
                List.of("#include \"util.h\"", "#include <sys/types.h>"),
                List.of());
        assertThat(Problems.fixes(Strategy.BEST, problem, 5))
                .isNotEmpty()
                .allMatch(fix -> fix.setting().equals(problem.setting()));
    }
}
