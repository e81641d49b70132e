package io.regmend.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.classroom.hint.Hint;
import io.regmend.classroom.hint.Hints;
import io.regmend.classroom.marking.AnswerSheet;
import io.regmend.classroom.marking.Marking;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseNotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (x+y)(x+y)(x+y);  (x+y)^3
            (x+y)(x+y)(x+y);  (x U y)³
            (x+y)(x+y)(x+y);  [xy]^{3}
            (x+y)(x+y)(x+y);  Σ ^ (3)
            xxxxxxxxxxxx;     x^12
            xxxxxxxxxxxx;     x¹²
            x*y;              x^*y
            xx*y;             x^+y
            xx*+y;            x⁺+y
            (xx)*y;           x²*x^0y
            (xy+y)*;          [xy+y]*
            (x+y+z)x;         [x-z][x]
            (x+y+z)(y+z);     [x, y, z][^x]
            00111;            0^21^3
            1+0000000000;     1U0^10
            1+000;            1U0^2 0
            U(U+x);           U^2+Ux
            x^x;              x^x
            [xx;              [x²
            """)
    void isReadWhereItsSignsAreNotSymbols(String target, String answer) {
        assertThat(mark(target, "", answer).judgement()).isEqualTo(new Judgement.Correct(true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            x^ny;      invalid; After ^ comes a number
            x^{2y;     invalid; After ^ comes a number
            x^9999999; invalid; larger than the limit
            [xy;       invalid; This [ is never closed
            xy];       invalid; This ] closes nothing
            [y-x];     invalid; A range goes
            ²x;        invalid; ²
            x?y;       wrong;   The symbol ? is not in the alphabet, which has x and y.
            {x,y};     wrong;   The symbols ,, { and } are not in the alphabet
            x u y;     wrong;   The symbol u is not
            x\\U;       wrong;   The symbol U is not
            """)
    void theHintNamesWhatIsNeitherSymbolNorSign(String answer, String verdict, String hint) {
        Marking.Mark mark = mark("x*y", "", answer);

        assertThat(mark.judgement().id()).isEqualTo(verdict);
        assertThat(mark.hint().text()).contains(hint);
    }

    @Test
    void aNamedAlphabetDecidesForTheTargetToo() {
        assertThat(mark("x^2", "xy", "xx").judgement().id()).isEqualTo("correct");
        assertThat(mark("x", "xU", "xUx").judgement().id()).isEqualTo("wrong");
        assertThat(mark("x", "x", "x+z").hint().text()).startsWith("The symbol z is not");
        assertThat(exercise("x^2", "").caveat().text()).startsWith("The ^ in the target is read as a symbol");
        assertThat(exercise("x^2", "x").caveat().text()).isEmpty();
    }

    @Test
    void aPlainPatternKeepsItsMeaning() {
        assertThat(new Setting(Dialects.TEXTBOOK.withAlphabet("x"), Mode.WHOLE_TEXT)
                        .matcher("[x]^2U²", Budget.unlimited())
                        .matches("[x]^2U²"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"x(x U y)^3,x(x U y)^2", "x[xy]⁴,x[xy]²"})
    void aFixIsInTheStudentsOwnNotation(String answer, String fixed) {
        Exercise exercise = exercise("x(x+y)(x+y)", "");
        assertThat(Hints.of(
                        exercise,
                        answer,
                        (Judgement.Wrong) Judge.of(exercise, answer, Budget.unlimited()),
                        Budget.unlimited()))
                .last()
                .extracting(Hint::mended)
                .isEqualTo(Optional.of(fixed));
    }

    @Test
    void anAnswerKeepsItsMeaningOutsideTheExerciseAndInAFile() {
        Exercise exercise = exercise("x*y", "");
        Document opened = new Document("Σ^2", exercise.dialectOutside("Σ^2"), Mode.WHOLE_TEXT, List.of(), List.of());
        Document saved = DocumentFormat.read(TextFile.decode(DocumentFormat.write(opened), "a.regmend"));

        assertThat(saved.setting().matcher("Σ^2", Budget.unlimited()).matches("yx"))
                .isTrue();
        assertThat(exercise.dialectOutside("xy")).isEqualTo(Dialects.TEXTBOOK);
    }

    @Test
    void aPatternThatOnceWasAnAnswerBringsNoSymbolsToANewExercise() {
        Setting kept = new Setting(Dialects.TEXTBOOK.withCourse("ab"), Mode.WHOLE_TEXT);

        assertThat(Judge.of(Exercise.of("(x+y)^2", kept), "ΣΣ", Budget.unlimited()))
                .isEqualTo(new Judgement.Correct(true));
    }

    @Test
    void powersOnPowersAreNesting() {
        assertThatThrownBy(() -> Expression.parse("x" + "^2".repeat(5_000), Dialects.TEXTBOOK.withCourse("x")))
                .isInstanceOf(LimitException.class);
    }

    private static Marking.Mark mark(String target, String alphabet, String answer) {
        List<AnswerSheet.Answer> answers = List.of(new AnswerSheet.Answer("", answer));
        return Marking.of(exercise(target, alphabet), answers, Budget.unlimited(), done -> {})
                .marks()
                .get(0);
    }

    private static Exercise exercise(String target, String alphabet) {
        Setting setting = new Setting(Dialects.TEXTBOOK.withAlphabet(alphabet), Mode.WHOLE_TEXT);
        return Exercise.of(target, setting);
    }
}
