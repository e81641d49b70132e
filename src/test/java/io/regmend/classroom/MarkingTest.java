package io.regmend.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.AnswerSheet.Answer;
import io.regmend.cli.Run;
import io.regmend.derive.Mode;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.testing.Samples;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkingTest {
    private static final Exercise ENDS_IN_B = exercise("(a+b)*b", Dialect.TEXTBOOK);

    @ParameterizedTest
    @CsvSource({
        "a*b(a*b)*,Correct[exact=true]",
        "Σ*b,Correct[exact=true]",
        "(a+b)*,'Wrong[counterexample=, shouldMatch=false]'",
        "a*b,'Wrong[counterexample=bb, shouldMatch=true]'",
        "(a+b+c)*b,'Wrong[counterexample=cb, shouldMatch=false]'"
    })
    void anySpellingCountsAndACounterexampleIsShortest(String answer, String judgement) {
        assertThat(Judge.of(ENDS_IN_B, answer, Budget.unlimited())).hasToString(judgement);
    }

    @Test
    void backreferencesAreJudgedByTexts() {
        Exercise twice = exercise("([ab]+)-\\1", Dialect.JAVA);

        assertThat(Judge.of(twice, "((?:a|b)+)-\\1", Budget.unlimited())).isEqualTo(new Judgement.Correct(false));
        assertThat(Judge.of(twice, "[ab]+-[ab]+", Budget.unlimited())).isEqualTo(new Judgement.Wrong("b-a", false));
    }

    @Test
    void theHintsEndInAFixOfTheStudentsOwnAnswer() {
        Exercise exercise = exercise("-?[0-9]+", Dialect.JAVA);
        String answer = "(-|)\\d*";
        Hints hints = new Hints(exercise, answer, (Judgement.Wrong) Judge.of(exercise, answer, Budget.unlimited()));
        Optional<Fix> fix = hints.fix(Hints.Effort.THOROUGH, Budget.unlimited());

        assertThat(hints.counterexample().text()).isEqualTo("The pattern matches the empty text, but should not.");
        assertThat(hints.place(Budget.unlimited()).text()).startsWith("Every part of it can be skipped");
        assertThat(Hints.kind(fix).text()).isEqualTo("A repetition or an optional part allows too much.");
        assertThat(fix.map(Fix::pattern)).contains("(-|)\\d+");
    }

    @Test
    void wrongAnswersAreGroupedByLanguageAndBadOnesStopNothing() {
        List<Answer> answers = Stream.of("a*b", "(a", "(a+b)*", "", "(a*b*)*", "Σ*b", "=1")
                .map(text -> new Answer("n", text))
                .toList();
        Marking marking = Marking.of(ENDS_IN_B, answers, Budget.unlimited(), done -> {});

        assertThat(marking.tally().text()).isEqualTo("1 correct, 4 wrong, 2 invalid");
        assertThat(marking.mistakes().get(0).sentence().text()).isEqualTo("2 × (a+b)* accepts the empty text");
        assertThat(marking.csv())
                .startsWith("name,answer,verdict,counterexample,hint\r\nn,a*b,wrong,bb,")
                .contains(",wrong,ε,", "n,'=1,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Answer↵Ab Cd,a*
            Answers to sheet 3↵↵Points;ANSWER;Student Name↵;;↵2; a* ;Ab Cd
            Surname,First name,Email address,Response 1,Right answer 1↵Cd,Ab,x,a*,b
            Timestamp⇥Your name⇥Your answer:↵today⇥Ab Cd⇥a*
            """)
    void findsTheColumns(String table) {
        assertThat(AnswerSheet.read(file(table), Map.of())).containsExactly(new Answer("Ab Cd", "a*"));
    }

    @Test
    void anUnclearColumnIsNamedWithTheOptionThatPicksIt() {
        byte[] table = "Name,Response 1,Response 2\nn,a,b\n".getBytes(StandardCharsets.UTF_8);

        assertThat(Run.of(table, false, "grade", "--target", "b", "-").err())
                .contains("\"Response 1\", \"Response 2\"", "--answer-column");
        assertThat(Run.of(table, false, "grade", "--target", "b", "--answer-column", "response 2", "-")
                        .out())
                .contains("n,b,correct");
        assertThat(Run.of(
                                table,
                                false,
                                "grade",
                                Samples.file("exercises-1.regset").toString(),
                                "--answer-column",
                                "2",
                                "-")
                        .out())
                .contains("n,a,wrong,b,");
        assertThat(AnswerSheet.read(
                        file("x,a↵y,b"), Map.of(AnswerSheet.Column.NAME, "1", AnswerSheet.Column.ANSWER, "2")))
                .hasSize(2);
    }

    private static TextFile file(String table) {
        return new TextFile("a.csv", table.replace('↵', '\n').replace('⇥', '\t'));
    }

    private static Exercise exercise(String target, Dialect dialect) {
        return new Exercise("", new Setting(dialect, Mode.WHOLE_TEXT), List.of(), List.of(), target);
    }
}
