package io.regmend.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.marking.AnswerSheet.Answer;
import io.regmend.classroom.marking.Marking;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.testing.Dialects;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkingTest {
    private static final Exercise ENDS_IN_B = exercise("(a+b)*b", Dialects.TEXTBOOK);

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
        Exercise twice = exercise("([ab]+)-\\1", Dialects.JAVA);

        assertThat(Judge.of(twice, "((?:a|b)+)-\\1", Budget.unlimited())).isEqualTo(new Judgement.Correct(false));
        assertThat(Judge.of(twice, "[ab]+-[ab]+", Budget.unlimited())).isEqualTo(new Judgement.Wrong("a-b", false));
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

    private static Exercise exercise(String target, Dialect dialect) {
        return Exercise.of(target, new Setting(dialect, Mode.WHOLE_TEXT));
    }
}
