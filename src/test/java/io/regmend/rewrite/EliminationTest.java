package io.regmend.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.language.Comparison;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EliminationTest {
    @Test
    void thePatternOfAnAutomatonHasItsLanguage() {
        RandomPatterns patterns = new RandomPatterns(Seeded.random());
        Dialect dialect = Dialects.JAVA.withAlphabet("ab");
        for (int i = 0; i < Seeded.cases(80); i++) {
            Expression expression = Expression.parse(patterns.source(), dialect);
            Automaton dfa = AutomatonKind.MINIMAL.build(expression, false, Budget.unlimited());
            if (dfa.states().size() <= 8) {
                String pattern =
                        Elimination.patternOf(dfa, dialect, expression.syntax().notation(), Budget.unlimited());

                assertThat(Comparison.of(pattern, expression.source(), dialect, Mode.WHOLE_TEXT, Budget.unlimited())
                                .equal())
                        .as("%s gave %s", expression.source(), pattern)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"(a+b)*abba(a+b)*", "(a+b)*abb", "a*b*", "∅", "ε"})
    void aTextbookPatternComesBackAsItWas(String source) {
        Expression expression = Expression.parse(source, Dialects.TEXTBOOK);
        Automaton dfa = AutomatonKind.MINIMAL.build(expression, false, Budget.unlimited());

        assertThat(Elimination.patternOf(
                        dfa, Dialects.TEXTBOOK, expression.syntax().notation(), Budget.unlimited()))
                .isEqualTo(source);
    }
}
