package io.regmend.flavor.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Notation;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Texts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextbookParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a+b;       '';  [a, b]
            a | b ∪ c; '';  [a, b, c]
            a·b+c;     '';  [c, ab]
            ab*;       '';  [a, ab]
            a**;       '';  [, a, aa]
            ε+a;       '';  [, a]
            λa( );     '';  [a]
            '';        '';  []
            a∅+b;      '';  [b]
            ∅*a;       '';  [a]
            a\\+;      '';  [a+]
            a?;        '';  [a?]
            aΣ+b;      '';  [b, aa, ab]
            aΣ;        bc;  [ab, ac]
            Σ+\\+;     '';  [+]
            """)
    void denotesItsLanguage(String source, String alphabet, String shortWords) {
        Expression expression = Expression.parse(source, Dialects.TEXTBOOK.withAlphabet(alphabet));
        Matcher matcher = new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited());
        assertThat(Texts.upTo(2, "abc+?").stream().filter(matcher::matches).toList())
                .hasToString(shortWords);
    }

    @ParameterizedTest
    @CsvSource({"ab, +, ε", "a|λ, |, λ", "a∪()+ε, ∪, ()"})
    void newPiecesAreSpelledAsTheAuthorSpells(String source, String or, String empty) {
        Notation notation = SyntaxTree.parse(source, Dialects.TEXTBOOK).notation();
        assertThat(notation.or()).isEqualTo(or);
        assertThat(notation.empty()).isEqualTo(empty);
    }
}
