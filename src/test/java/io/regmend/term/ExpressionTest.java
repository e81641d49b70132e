package io.regmend.term;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Dialects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [a-z]+(-\\d{2})?; [a-z] - \\d
            a||();            a ε ε
            ^(a)\\1\\R;       ^ a \\1 \\R
            (?=ab)c;          (?=ab) a b c
            (?i);             ε
            \\Qa.\\E;         a \\.
            """)
    void labelsComeInSourceOrder(String source, String spellings) {
        Expression expression = Expression.parse(source, Dialects.JAVA);
        assertThat(expression.labels().stream().map(expression::spelling).collect(Collectors.joining(" ")))
                .isEqualTo(spellings);
        assertThat(expression.labels())
                .allMatch(label -> expression.label(label.number()).equals(label));
    }

    @Test
    void theLabelAtAnOffsetIsTheInnermost() {
        Expression expression = Expression.parse("(?=a)b*", Dialects.JAVA);
        assertThat(expression.labelAt(1).map(Label::number)).contains(1);
        assertThat(expression.labelAt(3).map(Label::number)).contains(2);
        assertThat(expression.labelAt(6)).isEmpty();
    }
}
