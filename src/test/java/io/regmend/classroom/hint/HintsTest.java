package io.regmend.classroom.hint;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintsTest {
    private final Random random = Seeded.random();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
[a-z]+(-[a-z]+)*; ([a-z]+-?)+; accepts some texts that end with -. None of those should match.
a*b(a|ba*b)*; a*b(a*b)*a*; texts that have an even number of b.
[ab]*bab[ab]*; [ab]*(bab)*[ab]*; accepts some texts that do not contain bab.
-?\\d+; \\d+; rejects all texts that start with -,
(ha){2,}; (ha)+; The only text that your pattern wrongly accepts is ha.
""")
    void theFirstHintNamesTheKindOfText(String target, String answer, String kind) {
        assertThat(hints(target, answer).get(0).sentence().text()).contains(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
-?[0-9]+; (-|)\\d*; \\d*; (-|)\\d+
(ha){2,}; ha{2,}; ha{2,}; (ha){2,}
            (a|b)*ab; (a+b)*ab; +; (a|b)*ab
            ca[rt]s?; /ca[rt]s?/; /ca[rt]s?/; ca[rt]s?
[a-z]+\\.(png|jpg); [a-z]+\\.[png|jpg]; [png|jpg]; [a-z]+\\.(png|jpg)
1\\+1; 1+1; +; 1\\+1
a\\.txt; a.txt; .; a\\.txt
[a-z]+(-[a-z]+)*; \\w+(-\\w+)*; \\w; [a-z]+(-[a-z]+)*
[ab]*bab[ab]*; [ab]*(bab)*[ab]*; (bab)*; [ab]*(bab)[ab]*
(?!admin$)[a-z]+; (?!admin)[a-z]+; (?!admin); (?!admin$)[a-z]+
""")
    void thePlaceIsWhereTheChangeIsMade(String target, String answer, String place, String mended) {
        List<Hint> hints = hints(target, answer);

        assertThat(hints).hasSize(Hints.MOST);
        assertThat(hints.get(1).places())
                .isNotEmpty()
                .allMatch(span -> span.of(answer).equals(place));
        assertThat(hints.get(2).mended()).contains(mended);
    }

    @Test
    void anAnswerThatIsFarOffGetsNoChangeButItsFaultyRoundAndAPlan() {
        List<Hint> hints = hints("a*b(a|ba*b)*", "a*b(a*b)*a*");

        assertThat(hints.get(1).sentence().text())
                .isEqualTo(
                        "Look at (a*b)*. Your pattern rightly accepts b. But that part can take one more b, and then the text is bb, which is wrong.");
        assertThat(hints.get(2).mended()).isEmpty();
        assertThat(hints.get(2).sentence().text()).contains("if you put a, bb or bab in front of it or after it");
    }

    @Test
    void aChangeThatIsRewrittenAtOnceIsToldAsOne() {
        assertThat(textbookHints("(b+ab)*(a+ε)", "(b+ab)*").get(2).sentence().text())
                .matches("One change mends it: add \\(a\\+(b\\+)?ε\\) at the end\\..*");
    }

    @Test
    void anAnswerThatAcceptsNothingIsToldJustThat() {
        assertThat(textbookHints("(b+ab)*(a+ε)", "a?(b+ba)*").get(0).sentence().text())
                .isEqualTo("Your pattern accepts no text at all over this alphabet.");
    }

    private static List<Hint> textbookHints(String target, String answer) {
        Exercise exercise = Exercise.of(target, new Setting(Dialects.TEXTBOOK.withAlphabet("ab"), Mode.WHOLE_TEXT));
        Judgement.Wrong wrong = (Judgement.Wrong) Judge.of(exercise, answer, Budget.unlimited());
        return Hints.of(exercise, answer, wrong, Budget.unlimited());
    }

    @Test
    void aBoundIsTriedWhereNoExactComparisonIsPossible() {
        Exercise exercise = Exercise.of("([a-z]+) \\1", new Setting(Dialects.JAVA, Mode.WHOLE_TEXT));

        assertThat(Judge.of(exercise, "([a-z]{1,12}) \\1", Budget.unlimited())).isInstanceOf(Judgement.Wrong.class);
    }

    @Test
    void whatALookaroundRulesOutIsTriedThoughNoExampleHasIt() {
        Exercise exercise = Exercise.of("(?!admin$)[a-z]+", new Setting(Dialects.JAVA, Mode.WHOLE_TEXT));

        assertThat(Judge.of(exercise, "[a-z]+", Budget.unlimited())).isEqualTo(new Judgement.Wrong("admin", false));
    }

    @Test
    void everyChangeIsCorrectAndASealedTargetGivesTheSameHints() {
        Setting setting = new Setting(Dialects.TEXTBOOK.withAlphabet("ab"), Mode.WHOLE_TEXT);
        int changes = 0;
        for (int i = 0; i < Seeded.cases(150); i++) {
            Exercise exercise = Exercise.of(pattern(2), setting);
            Exercise sealed = exercise.sealed(Budget.unlimited());
            String answer = pattern(2);
            Judgement judgement = Judge.of(exercise, answer, Budget.unlimited());
            assertThat(Judge.of(sealed, answer, Budget.unlimited()))
                    .as("%s for %s", answer, exercise.pattern())
                    .isEqualTo(judgement);
            if (judgement instanceof Judgement.Wrong wrong) {
                List<Hint> hints = Hints.of(exercise, answer, wrong, Budget.unlimited());
                assertThat(hints)
                        .extracting(Hint::sentence)
                        .doesNotHaveDuplicates()
                        .doesNotContain(Hints.verdict(exercise, answer, wrong))
                        .noneMatch(words -> words.text().contains("{"));
                assertThat(Hints.of(sealed, answer, wrong, Budget.unlimited())).isEqualTo(hints);
                for (String mended :
                        hints.stream().flatMap(hint -> hint.mended().stream()).toList()) {
                    assertThat(Texts.upTo(6, "ab"))
                            .allMatch(text -> text.matches(forJava(mended))
                                    == text.matches(forJava(exercise.pattern().orElseThrow())));
                    changes++;
                }
            }
        }
        assertThat(changes).isGreaterThan(10);
    }

    private static String forJava(String textbook) {
        return textbook.replace('+', '|').replace("ε", "()");
    }

    private String pattern(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 -> random.nextBoolean() ? "a" : "b";
            case 1 -> "(" + pattern(depth - 1) + "+" + pattern(depth - 1) + ")";
            case 2 -> "(" + pattern(depth - 1) + ")*" + pattern(depth - 1);
            default -> pattern(depth - 1) + pattern(depth - 1);
        };
    }

    private static List<Hint> hints(String target, String answer) {
        Exercise exercise = Exercise.of(target, new Setting(Dialects.JAVA, Mode.WHOLE_TEXT));
        return Hints.of(
                exercise, answer, (Judgement.Wrong) Judge.of(exercise, answer, Budget.unlimited()), Budget.unlimited());
    }
}
