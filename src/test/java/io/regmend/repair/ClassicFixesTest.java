package io.regmend.repair;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.Language;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.classic.ClassicFixes;
import io.regmend.repair.search.Strategy;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicFixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (xy+x)* ; xz     ; (x(y+z)+x)* (xy+x+z)* ((x+z)(y+ε)+x)*
            xy      ; y      ; (x+y)(y+ε)
            y       ; yx     ; y+yx
            xyz     ; x      ; x(y+ε)(z+ε)
            x*      ; y      ; (x+y)*
            abc     ; abxc   ; ab(c+x+xc)
            color   ; colour ; colo(r+u+ur)
            ε       ; x      ; ε+εx
            a|λ     ; ab     ; a|ab|λ
            a∪b     ; ε      ; a∪ε∪b∪ε
            """)
    void givesThePapersFixesInThePatternsOwnSpelling(String pattern, String text, String expected) {
        assertThat(Problems.patterns(Strategy.CLASSIC, Problems.of(Dialects.TEXTBOOK, pattern, text, ""), 10))
                .containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (a)b+     ; ac   ; (a)(?:b|c)+
            a\\d{2}   ; a1   ; a(?:\\d?){2}
            a.        ; ab+  ; a(?:.|.\\+)
            \\Qa.b\\E ; a-b  ; \\Qa\\E(?:\\Q.\\E|-)\\Qb\\E
            a\\bb     ; ab   ; a\\b?b
            (a)\\1    ; ab   ; (a)(?:\\1|b)
            """)
    void extendsToJavasOperators(String pattern, String text, String expected) {
        assertThat(Problems.patterns(Strategy.CLASSIC, Problems.of(Dialects.JAVA, pattern, text, ""), 10))
                .containsExactly(expected);
    }

    @Test
    void showsItsResolutionSteps() {
        Fix fix = Problems.fixes(Strategy.CLASSIC, Problems.of(Dialects.TEXTBOOK, "(xy+x)*", "xz", ""), 3)
                .get(2);

        assertThat(fix.steps()).extracting(Fix.Step::pattern).containsExactly("((x+z)y+x)*", "((x+z)(y+ε)+x)*");
        assertThat(fix.steps())
                .extracting(step -> step.description().text())
                .containsExactly(
                        "Mismatch (z | x) at label 1: x becomes x+z",
                        "Not nullable at the end of the text: y at label 3 may be empty");
        assertThat(fix.changes()).extracting(span -> span.of(fix.pattern())).containsExactly("(", "+z)(", "+ε)");
    }

    @ParameterizedTest
    @CsvSource({"d, 3", "de, 12", "def, 60", "defg, 360"})
    void findsFactoriallyManyFixesFewestStepsFirst(String text, int count) {
        List<Fix> fixes = Problems.fixes(Strategy.CLASSIC, Problems.of(Dialects.TEXTBOOK, "(a+b+c)*", text, ""), 1000);

        assertThat(fixes)
                .hasSize(count)
                .allSatisfy(fix -> assertThat(fix.steps()).hasSize(text.length()));
    }

    @Test
    void givesTheFirstOfAstronomicallyManyFixesWithoutListingThem() {
        Problem problem = Problems.of(Dialects.TEXTBOOK, "(a+b+c)*", "defghijklmnopqrstuvwxyz", "");

        assertThat(new ClassicFixes(problem, Budget.unlimited())
                        .next()
                        .orElseThrow()
                        .steps())
                .hasSize(23);
    }

    @Test
    void mendsTextsInTurnAndDropsFixesThatAcceptTooMuch() {
        Problem problem = Problems.of(Dialects.TEXTBOOK, "(xy+x)*", "xz xw", "z w");

        assertThat(Problems.patterns(Strategy.CLASSIC, problem, 10)).containsExactly("(x(y+w+z)+x)*", "(x(y+z+w)+x)*");
    }

    @Test
    void cannotMendAPatternThatAcceptsTooMuch() {
        assertThat(Problems.patterns(Strategy.CLASSIC, Problems.of(Dialects.TEXTBOOK, "a*", "a", "aa"), 5))
                .isEmpty();
    }

    /** Proposition 11. */
    @Test
    void everyFixAcceptsTheTextAndLosesNothing() {
        Random random = new Random(11);
        int mended = 0;
        for (int i = 0; i < 300; i++) {
            String pattern = Problems.randomPattern(random, 3);
            String text = Problems.randomText(random, 5);
            Problem problem = new Problem(pattern, Dialects.JAVA, Mode.WHOLE_TEXT, List.of(text), List.of());
            List<Fix> fixes = Problems.fixes(Strategy.CLASSIC, problem, 4);

            assertThat(fixes.isEmpty()).as("%s on %s", pattern, text).isEqualTo(text.matches(pattern));
            assertThat(fixes).extracting(fix -> fix.steps().size()).isSorted();
            for (Fix fix : fixes) {
                assertThat(text).as("a fix of %s", pattern).matches(fix.pattern());
                assertThat(Comparison.of(language(pattern), language(fix.pattern()), SymbolSet.ALL, 500)
                                .onlyFirst())
                        .as("lost by %s from %s", fix.pattern(), pattern)
                        .isEmpty();
                assertThat(groupCount(fix.pattern())).isEqualTo(groupCount(pattern));
                mended++;
            }
        }
        assertThat(mended).isGreaterThan(300);
    }

    private static int groupCount(String pattern) {
        return Pattern.compile(pattern).matcher("").groupCount();
    }

    private static Language language(String pattern) {
        return new Language(Expression.parse(pattern, Dialects.JAVA), Mode.WHOLE_TEXT, Budget.unlimited());
    }
}
