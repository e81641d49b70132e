package io.regmend.classroom.hint;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.marking.AnswerSheet;
import io.regmend.classroom.marking.Marking;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.testing.ById;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wrong answers whose cause a student cannot see by looking. */
class OverlookedTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        python;   \\d+;         [0-9]+;     the arabic-indic digit zero
        python;   ab;           'ab ';      Your pattern ends with a space
        textbook; (b+ab)*(a+ε); (b+ab)*a?;  write (a+ε) in place of a?
        textbook; b*(ab*ab*)*;  (aa)*b*;    That gives ((ab*a)*b*)*
        """)
    void theCauseIsNamed(@ById Flavor flavor, String target, String answer, String words) {
        Exercise exercise = Exercise.of(target, new Setting(Dialect.of(flavor), Mode.WHOLE_TEXT));

        Marking marking =
                Marking.of(exercise, List.of(new AnswerSheet.Answer("", answer)), Budget.unlimited(), done -> {});

        assertThat(marking.marks().get(0).hint().text()).contains(words);
    }
}
