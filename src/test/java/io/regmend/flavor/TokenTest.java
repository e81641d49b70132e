package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.syntax.Token;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TokenTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            JAVA; ^(?<n>a|\\d)+?\\1; ANCHOR ^, OPEN (?<n>, LITERAL a, OPERATOR |, CLASS \\d, CLOSE ), QUANTIFIER +?, BACKREFERENCE \\1
            JAVA; (?x)[a b] #c;      FLAGS (?x), CLASS [a b], COMMENT #c
            JAVA; \\Q(\\E😀;         LITERAL (, LITERAL 😀
            JAVA; (a[b;              OPEN (, LITERAL a
            TEXTBOOK; (a + ε)*·Σ;    OPEN (, LITERAL a, OPERATOR +, EMPTY ε, CLOSE ), QUANTIFIER *, OPERATOR ·, CLASS Σ
            """)
    void aPatternIsColouredAsFarAsItCanBeRead(@ById Flavor flavor, String source, String tokens) {
        assertThat(Token.of(source, Dialects.JAVA.withFlavor(flavor)).stream()
                        .map(token -> token.kind() + " " + token.span().of(source))
                        .collect(Collectors.joining(", ")))
                .isEqualTo(tokens);
    }

    @ParameterizedTest
    @MethodSource("io.regmend.flavor.Flavors#all")
    void theTokensOfAnyTextAreInOrderAndApart(Flavor flavor) {
        Random random = Seeded.random();
        Dialect dialect = Dialects.JAVA.withFlags("x").withFlavor(flavor);
        for (int i = 0; i < Seeded.cases(2000); i++) {
            String source = Texts.random(random, 8, "aaa()[]{}1|+*?\\\\QE #\n😀ε·");
            List<Span> spans =
                    Token.of(source, dialect).stream().map(Token::span).toList();
            int end = 0;
            for (Span span : spans) {
                assertThat(span.start()).as(source).isBetween(end, span.end() - 1);
                end = span.end();
            }
            assertThat(end).as(source).isLessThanOrEqualTo(source.length());
        }
    }
}
